#pragma once

#include "core/bytes.hpp"

namespace bp::web {

/// Has the page's script do a job; frontend-web/src/core/services.ts says what each takes and
/// gives. Throws an Error whose message is the script's clause.
Bytes ask(const char* service, ByteView input = {}, std::size_t first = 0, std::size_t second = 0);

/// An answer that is a row of texts, each ended by a zero byte.
class Fields {
public:
    explicit Fields(Bytes answer) : answer_(std::move(answer)) {}

    bool ended() const { return at_ >= answer_.size(); }
    std::string_view text();
    std::uint64_t number();

private:
    Bytes answer_;
    std::size_t at_ = 0;
};

}  // namespace bp::web

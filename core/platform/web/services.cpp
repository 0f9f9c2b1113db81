#include "core/platform/web/services.hpp"

#include "core/error.hpp"

#include <charconv>

// In host_calls.js.
extern "C" {
/// The size of the answer; or, for a failure, -1 less the size of its message.
int backplane_ask(const char* service, const std::uint8_t* input, std::size_t size,
                  std::size_t first, std::size_t second);
void backplane_take_answer(std::uint8_t* into);
}

namespace bp::web {

Bytes ask(const char* service, ByteView input, std::size_t first, std::size_t second) {
    const int size = backplane_ask(service, input.data(), input.size(), first, second);
    Bytes answer(static_cast<std::size_t>(size < 0 ? -1 - size : size));
    backplane_take_answer(answer.data());
    if (size < 0) {
        throw Error("{}", as_text(answer));
    }
    return answer;
}

std::string_view Fields::text() {
    const auto rest = as_text(answer_).substr(std::min(at_, answer_.size()));
    const auto field = rest.substr(0, rest.find('\0'));
    at_ += field.size() + 1;
    return field;
}

std::uint64_t Fields::number() {
    const auto digits = text();
    std::uint64_t value = 0;
    std::from_chars(digits.data(), digits.data() + digits.size(), value);
    return value;
}

}  // namespace bp::web

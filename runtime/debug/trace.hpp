#pragma once

#include "runtime/debug/moment.hpp"

#include <cstdio>
#include <unordered_map>

namespace bp {

/// A file with a line for each instruction of one processor: the time, the instruction, and the
/// registers before it.
///
/// A program runs the same few instructions again and again, and each changes a register or two.
/// So an instruction is put into words once, and of the registers only the digits that change are.
class Trace {
public:
    /// Throws Error if the file cannot be written, or exists and is no trace.
    Trace(const std::string& path, std::string processor);
    Trace(Trace&&) = default;
    Trace& operator=(Trace&&) = default;
    ~Trace();

    const std::string& processor() const { return processor_; }
    void add(const Moment& moment, const Symbols& symbols);
    /// Another processor has taken the place of the one so far.
    void forget_processor();
    /// Throws Error if any line could not be written.
    void flush();

private:
    /// The words for an instruction, and all that they were made from.
    struct Wording {
        Bytes bytes{};
        std::optional<Address> target{};
        Symbols::Basis own_basis{};
        Symbols::Basis target_basis{};
        /// What stands before the time, and after it.
        std::string label{};
        std::string text{};
    };
    /// A register as it stands in `register_text_`.
    struct Shown {
        std::uint32_t value;
        char* digits;
        char* end;
    };

    const Wording& wording_of(const Moment& moment, const Symbols& symbols);
    void show_registers();
    void write_out();
    Error write_error() const;

    std::string path_;
    std::string processor_;
    std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_{nullptr, std::fclose};
    int failure_ = 0;
    std::string unwritten_;

    /// By pc and, for a processor with segments, the offset that its text counts from.
    std::unordered_map<std::uint64_t, Wording> wordings_;
    Registers registers_;
    std::vector<char> register_text_;
    std::vector<Shown> shown_;
    std::optional<std::size_t> code_segment_;
};

/// "A=00 F=02 ...", as `regs` prints it.
std::string describe_registers(const Registers& registers);

}  // namespace bp

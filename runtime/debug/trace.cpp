#include "runtime/debug/trace.hpp"

#include "core/output_name.hpp"
#include "runtime/debug/listing.hpp"
#include "runtime/snapshot/state_file.hpp"

#include <algorithm>
#include <cstring>
#include <limits>

namespace bp {
namespace {

constexpr std::string_view trace_heading = "# Backplane trace";

unsigned digits_for(unsigned bits) {
    return (bits + 3) / 4;
}

}  // namespace

Trace::Trace(const std::string& path, std::string processor)
    : path_(path), processor_(std::move(processor)) {
    if (!may_replace(path, trace_heading)) {
        throw Error("{} exists and is not a trace. Choose another name.", path);
    }
    check_output_name(path, "a trace, which is plain text", ".txt");
    file_.reset(std::fopen(path.c_str(), "we"));
    if (!file_) {
        failure_ = errno;
        throw write_error();
    }
    unwritten_ =
        fmt::format("{} of {}: nanoseconds, address, bytes, instruction, registers before it\n",
                    trace_heading, processor_);
}

Trace::~Trace() {
    if (file_) {
        write_out();
    }
}

void Trace::add(const Moment& moment, const Symbols& symbols) {
    constexpr std::size_t time_width = 12;
    constexpr std::size_t batch = 0x10000;
    moment.update(registers_);
    show_registers();
    const auto& wording = wording_of(moment, symbols);
    const fmt::format_int time{moment.time().count()};
    unwritten_.append(wording.label)
        .append(time_width - std::min(time_width, time.size()), ' ')
        .append(time.data(), time.size())
        .append(wording.text)
        .append(register_text_.data(), register_text_.size());
    if (unwritten_.size() >= batch) {
        write_out();
    }
}

const Trace::Wording& Trace::wording_of(const Moment& moment, const Symbols& symbols) {
    constexpr std::size_t most_wordings = 0x40000;
    const auto& cpu = moment.cpu();
    const auto pc = moment.pc();
    if (wordings_.size() == most_wordings || !cpu.takes(Shortcut::Code)) {
        wordings_.clear();
    }
    const std::uint64_t segment = code_segment_ ? shown_[*code_segment_].value : 0;
    auto& known = wordings_[segment << std::numeric_limits<Address>::digits | pc];
    const auto basis_of_target = [&] {
        return known.target ? symbols.basis_at(*known.target) : Symbols::Basis{};
    };
    if (known.bytes.empty() || !holds_instruction(cpu, pc, known.bytes) ||
        known.own_basis != symbols.basis_at(pc) || known.target_basis != basis_of_target()) {
        const auto line = listing_line(cpu, symbols, pc);
        known = {.bytes = line.bytes,
                 .target = line.target_address,
                 .own_basis = symbols.basis_at(pc),
                 .label = line.label.empty() ? "" : line.label + ":\n",
                 .text = fmt::format("  {:<52} ", to_string(cpu, line))};
        known.target_basis = basis_of_target();
    }
    return known;
}

void Trace::show_registers() {
    if (register_text_.empty()) {
        const auto text = describe_registers(registers_) + "\n";
        register_text_.assign(text.begin(), text.end());
        auto* end = register_text_.data() - 1;
        for (const auto& [name, bits, value] : registers_) {
            code_segment_ = name == "cs" ? shown_.size() : code_segment_;
            auto* digits = end + 1 + name.size() + 1;
            end = digits + digits_for(bits);
            shown_.push_back({value, digits, end});
        }
    }
    const auto* latest = registers_.data();
    for (auto& shown : shown_) {
        if (auto value = latest++->value; value != shown.value) {
            shown.value = value;
            for (auto* digit = shown.end; digit != shown.digits; value >>= 4) {
                *--digit = "0123456789ABCDEF"[value & 0xF];
            }
        }
    }
}

void Trace::forget_processor() {
    wordings_.clear();
    registers_.clear();
    register_text_.clear();
    shown_.clear();
    code_segment_.reset();
}

void Trace::flush() {
    write_out();
    if (std::fflush(file_.get()) != 0) {
        failure_ = errno;
    }
    if (failure_ != 0) {
        throw write_error();
    }
}

void Trace::write_out() {
    if (failure_ == 0 &&
        std::fwrite(unwritten_.data(), 1, unwritten_.size(), file_.get()) != unwritten_.size()) {
        failure_ = errno;
    }
    unwritten_.clear();
}

Error Trace::write_error() const {
    return Error("{}: cannot write it: {}.", path_, std::strerror(failure_));
}

std::string describe_registers(const Registers& registers) {
    Names fields;
    for (auto [name, bits, value] : registers) {
        std::ranges::transform(name, name.begin(), [](char c) { return std::toupper(c); });
        fields.push_back(fmt::format("{}={:0{}X}", name, value, digits_for(bits)));
    }
    return join(fields, " ");
}

}  // namespace bp

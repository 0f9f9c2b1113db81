#include "machines/tandy1000/shared_ram.hpp"

namespace bp::tandy {
namespace {

enum RamConfiguration : std::uint8_t { HidePage = 0x01, RamPosition = 0x0E, EnableNmi = 0x80 };

}  // namespace

PartType SharedRam::describe() {
    return {
        .name = "tandy1000-ram",
        .summary = "The Tandy 1000's video and system RAM",
        .options = {Option::number("wait-states", 1, 0, 8, "Clocks added to each access")},
        .pins = {Pin::in("nmi-in", "NMI from the slots"), Pin::out("nmi", "To the processor")},
        .windows = {{"memory", size, "All of it; port A0 moves this", "memory 0 layer 1"},
                    {"page", 2 * page_size, "The processor's page", "memory 0xB8000 layer 2"},
                    {"port", 1, "Memory configuration and NMI mask", "io 0xA0-0xA7"}},
        .make = make_part<SharedRam>,
    };
}

SharedRam::SharedRam(PartContext& context)
    : Part(context),
      window_(context.map("memory", whole(context.number("wait-states")))),
      page_window_(context.map("page", page(context.number("wait-states")))),
      nmi_in_(context.input("nmi-in", [this](std::uint32_t, Time now) { pass_nmi(now); })),
      nmi_(context.output("nmi")) {
    context.map("port",
                {.write = [this](Offset, std::uint8_t value, Time now) { configure(value, now); }});
    update_windows();
}

void SharedRam::show_page(unsigned page) {
    page_base_ = page * page_size % size;
    update_windows();
}

void SharedRam::keep_behind(Mc6845* crtc, OffsetRange displayed) {
    crtc_ = crtc;
    displayed_ = crtc == nullptr ? OffsetRange{} : displayed;
    update_windows();
}

void SharedRam::update_windows() {
    const Address length = (page_base_ & page_size) == 0 ? 2 * page_size : page_size;
    const bool on_show = displayed_.overlaps({page_base_, page_base_ + length});
    window_.bypass_handlers(displayed_);
    page_window_.show(std::span{bytes_}.subspan(page_base_, length));
    page_window_.bypass_handlers({0, on_show ? page_window_.size() : 0});
}

Mapping SharedRam::whole(Cycles wait_states) {
    return {.memory = bytes_,
            .write = [this](Offset at, std::uint8_t value, Time now) { store(at, value, now); },
            .wait_states = wait_states};
}

Mapping SharedRam::page(Cycles wait_states) {
    return {.read = [this](Offset at, Time) { return bytes_[page_base_ | at]; },
            .write = [this](Offset at, std::uint8_t value,
                            Time now) { store(page_base_ | at, value, now); },
            .peek = [this](Offset at) { return bytes_[page_base_ | at]; },
            .wait_states = wait_states};
}

void SharedRam::store(Offset offset, std::uint8_t value, Time now) {
    if (crtc_ != nullptr) {
        crtc_->catch_up(now);
    }
    bytes_[offset] = value;
}

void SharedRam::configure(std::uint8_t value, Time now) {
    configuration_ = value;
    place();
    pass_nmi(now);
}

void SharedRam::place() {
    constexpr Address highest_start = 0xA0000;
    const Address start = (Address{configuration_} & RamPosition) / 2 * size;
    window_.enable(start <= highest_start);
    window_.move_to(start);
    page_window_.enable((configuration_ & HidePage) == 0);
}

void SharedRam::pass_nmi(Time now) {
    nmi_.set((configuration_ & EnableNmi) != 0 && nmi_in_.level(), now);
}

void SharedRam::visit(StateVisitor& state) {
    state.memory("bytes", bytes_);
    state.field("configuration", configuration_);
}

}  // namespace bp::tandy

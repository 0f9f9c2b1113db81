#include "core/bus.hpp"

#include "core/error.hpp"

#include <algorithm>
#include <cstring>

namespace bp {
namespace {

constexpr std::size_t most_placements = 255;

std::string_view owner_of(const Window& window) {
    return std::string_view{window.name()}.substr(0, window.name().find('.'));
}

std::uint8_t& byte_at(const Mapping& mapping, Offset offset) {
    const auto memory = mapping.memory;
    return memory[offset < memory.size() ? offset : offset % memory.size()];
}

bool is_handled(const Mapping& mapping, Access access) {
    return access == Access::Write ? bool{mapping.write} : bool{mapping.read};
}

}  // namespace

void Window::place(Bus& bus, Address first, Address last, int layer) {
    auto& placements = bus.placements_;
    if (placements.size() == most_placements) {
        throw Error("The {} bus has more than {} windows.", bus.name(), most_placements);
    }
    const auto above = std::ranges::upper_bound(placements, layer, {}, &Bus::Placement::layer);
    const auto moved = placements.insert(above, {this, first, last, layer});
    if (!is_on(bus)) {
        buses_.push_back(&bus);
    }
    // The placements behind this one have new indices.
    std::for_each(moved, placements.end(), [&](const auto& at) { bus.decode(at.first, at.last); });
}

void Window::enable(bool enabled) {
    if (enabled != enabled_) {
        enabled_ = enabled;
        refresh();
    }
}

void Window::show(std::span<std::uint8_t> memory) {
    if (memory.data() != mapping_.memory.data() || memory.size() != mapping_.memory.size()) {
        mapping_.memory = memory;
        refresh();
    }
}

void Window::bypass_handlers(OffsetRange noticed) {
    if (noticed != noticed_writes_) {
        noticed_writes_ = noticed;
        refresh();
    }
}

void Window::move_to(Address first) {
    if (buses_.empty()) {
        return;
    }
    Bus& bus = *buses_.front();
    auto& placement = *std::ranges::find(bus.placements_, this, &Bus::Placement::window);
    const auto old = placement;
    if (first != old.first) {
        placement.first = first;
        placement.last = first + (old.last - old.first);
        bus.decode(old.first, old.last);
        bus.decode(placement.first, placement.last);
    }
}

void Window::wait_until(Time ready) {
    for (auto* bus : buses_) {
        bus->ready_at_ = ready;
    }
}

bool Window::is_on(const Bus& bus) const {
    return std::ranges::find(buses_, &bus) != buses_.end();
}

void Window::refresh() {
    for (auto* bus : buses_) {
        for (const auto& placement : bus->placements_) {
            if (placement.window == this) {
                bus->decode(placement.first, placement.last);
            }
        }
    }
}

Offset Bus::Placement::offset_of(Address address) const {
    const Offset offset = address - first;
    return offset < window->size_ ? offset : offset % window->size_;
}

bool Bus::Placement::answers(Access access) const {
    const auto& mapping = window->mapping_;
    const bool has_memory = !mapping.memory.empty();
    return window->enabled_ &&
           (access == Access::Write ? mapping.write || (has_memory && mapping.writable)
                                    : mapping.read || has_memory);
}

Bus::Bus(std::string name, unsigned address_bits)
    : name_(std::move(name)),
      address_bits_(address_bits),
      mask_((1U << address_bits) - 1),
      readers_(std::max(mask_ + 1, page_size)),
      writers_(readers_.size()),
      read_pages_(readers_.size() >> page_bits),
      write_pages_(read_pages_.size()),
      readable_memory_(read_pages_.size()),
      writable_memory_(read_pages_.size()) {}

std::uint8_t Bus::read(Address address, Time now, Access access) {
    address &= mask_;
    ready_at_ = {};
    wait_states_ = 0;
    auto value = floating_bus;
    if (const auto [mapping, offset] = target_of(address, access); mapping != nullptr) {
        value = mapping->read ? mapping->read(offset, now) : byte_at(*mapping, offset);
        wait_states_ = mapping->wait_states;
    }
    if (!watches_.empty()) {
        report(access, address, value, now);
    }
    return value;
}

void Bus::write(Address address, std::uint8_t value, Time now) {
    address &= mask_;
    ready_at_ = {};
    wait_states_ = 0;
    if (const auto [mapping, offset] = target_of(address, Access::Write); mapping != nullptr) {
        if (mapping->write) {
            mapping->write(offset, value, now);
        } else {
            byte_at(*mapping, offset) = value;
        }
        wait_states_ = mapping->wait_states;
    }
    if (!watches_.empty()) {
        report(Access::Write, address, value, now);
    }
}

std::uint8_t Bus::peek(Address address) const {
    const auto [mapping, offset] = target_of(address, Access::Read);
    if (mapping != nullptr && mapping->peek) {
        return mapping->peek(offset);
    }
    return mapping == nullptr || mapping->memory.empty() ? floating_bus : byte_at(*mapping, offset);
}

std::optional<QuietRead> Bus::quiet_read(Address address, std::uint8_t heeded, Time now) const {
    if (is_watched((address & mask_) >> page_bits)) {
        return std::nullopt;
    }
    const auto [mapping, offset] = target_of(address, Access::Read);
    if (mapping == nullptr) {
        return QuietRead{floating_bus};
    }
    // Wait states would be part of a recorded turn, and another window may have none.
    return mapping->quiet_read && mapping->wait_states == 0
               ? mapping->quiet_read(offset, heeded, now)
               : std::nullopt;
}

Bus::Target Bus::target_of(Address address, Access access) const {
    address &= mask_;
    if (const auto index = (access == Access::Write ? writers_ : readers_)[address]; index != 0) {
        const auto& placement = placements_[index - 1U];
        return {&placement.window->mapping_, placement.offset_of(address)};
    }
    return {};
}

std::uint8_t* Bus::cell(Address address, Access access) const {
    address &= mask_;
    if (auto* bytes = memory_pages(access)[address >> page_bits].bytes) {
        return bytes + address % page_size;
    }
    const auto [mapping, offset] = target_of(address, access);
    return mapping == nullptr || is_handled(*mapping, access) || is_watched(address >> page_bits)
               ? nullptr
               : &byte_at(*mapping, offset);
}

bool Bus::is_watched(Address page) const {
    return std::ranges::any_of(watches_, [&](auto& watch) { return watch.covers(page); });
}

void Bus::watch(BusObserver& observer, Address first, Address last) {
    watches_.push_back({&observer, first >> page_bits, last >> page_bits});
    decode(first, last);
}

void Bus::unwatch(const BusObserver& observer) {
    if (std::erase_if(watches_, [&](const Watch& watch) { return watch.observer == &observer; }) >
        0) {
        decode(0, mask_);
    }
}

std::vector<Bus::Region> Bus::regions() const {
    std::vector<Region> found;
    found.reserve(placements_.size());
    for (const auto& place : placements_) {
        found.push_back({place.window->name(), place.first, place.last, place.layer,
                         place.answers(Access::Read), place.answers(Access::Write)});
    }
    std::ranges::stable_sort(found, {}, &Region::first);
    return found;
}

void Bus::check_overlaps() const {
    for (auto one = placements_.begin(); one != placements_.end(); ++one) {
        for (auto other = placements_.begin(); other != one; ++other) {
            const auto both = [&](Access way) { return one->answers(way) && other->answers(way); };
            if (one->layer == other->layer && one->first <= other->last &&
                other->first <= one->last && owner_of(*one->window) != owner_of(*other->window) &&
                (both(Access::Read) || both(Access::Write))) {
                throw Error("{} and {} both answer at {} 0x{:X}. Move one with its `at` setting.",
                            owner_of(*other->window), owner_of(*one->window), name_,
                            std::max(one->first, other->first));
            }
        }
    }
}

void Bus::decode(Address first, Address last) {
    last = std::min(last, mask_);
    if (first > last) {
        return;
    }
    ++layout_;
    std::memset(&readers_[first], 0, last - first + 1);
    std::memset(&writers_[first], 0, last - first + 1);
    int index = 0;
    for (const auto& placement : placements_) {
        ++index;
        const auto from = std::max(first, placement.first);
        const auto to = std::min(last, placement.last);
        if (from <= to && placement.answers(Access::Read)) {
            std::memset(&readers_[from], index, to - from + 1);
        }
        if (from <= to && placement.answers(Access::Write)) {
            std::memset(&writers_[from], index, to - from + 1);
        }
    }
    for (auto page = first >> page_bits; page <= last >> page_bits; ++page) {
        const auto readable = readable_memory_[page] = memory_page(page, Access::Read);
        const auto writable = writable_memory_[page] = memory_page(page, Access::Write);
        read_pages_[page] = readable.slow ? nullptr : readable.bytes;
        write_pages_[page] = writable.slow ? nullptr : writable.bytes;
    }
}

Bus::MemoryPage Bus::memory_page(Address page, Access access) const {
    const Address start = page << page_bits;
    const auto* owners = &(access == Access::Write ? writers_ : readers_)[start];
    const bool one_owner = owners[0] != 0 && std::memcmp(owners, owners + 1, page_size - 1) == 0;
    if (!one_owner || is_watched(page)) {
        return {};
    }
    const auto& placement = placements_[owners[0] - 1U];
    const auto& window = *placement.window;
    const auto& mapping = window.mapping_;
    const auto offset = placement.offset_of(start);
    const bool handled = is_handled(mapping, access);
    const auto& noticed = window.noticed_writes_;
    const bool bypassed =
        noticed && (access != Access::Write || !noticed->overlaps({offset, offset + page_size}));
    const auto size = mapping.memory.size();
    if ((handled && !bypassed) || size == 0 || offset % size + page_size > size) {
        return {};
    }
    return {.bytes = &byte_at(mapping, offset),
            .wait_states = static_cast<std::int32_t>(mapping.wait_states),
            .slow = handled || mapping.wait_states != 0};
}

void Bus::report(Access access, Address address, std::uint8_t value, Time now) const {
    const BusObserver* told = nullptr;
    for (const auto& watch : watches_) {
        if (watch.observer != told && watch.covers(address >> page_bits)) {
            watch.observer->accessed(*this, access, address, value, now);
            told = watch.observer;
        }
    }
}

}  // namespace bp

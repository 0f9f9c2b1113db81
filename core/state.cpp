#include "core/state.hpp"

#include "core/error.hpp"
#include "core/names.hpp"

#include <algorithm>

namespace bp {

std::uint64_t hash_of(const State& state) {
    std::uint64_t hash = 0;
    for (const auto& [path, value] : state) {
        hash = digest(as_bytes(path), hash);
        if (const auto* number = std::get_if<std::int64_t>(&value)) {
            hash = digest(std::bit_cast<std::array<std::uint8_t, sizeof *number>>(*number), hash);
        } else {
            hash = digest(std::get<SharedBytes>(value).view(), hash);
        }
    }
    return hash;
}

const State::mapped_type* find_field(const State& state, std::string_view path) {
    if (const auto exact = state.find(path); exact != state.end()) {
        return &exact->second;
    }
    const auto stem = path.substr(0, path.find_first_of("-_"));
    for (auto field = state.lower_bound(stem);
         field != state.end() && field->first.starts_with(stem); ++field) {
        if (same_name(field->first, path)) {
            return &field->second;
        }
    }
    return nullptr;
}

template <typename T>
const T* StateVisitor::saved(std::string_view name) const {
    const auto* found = find_field(*source_, prefix_ + std::string{name});
    if (found == nullptr) {
        return nullptr;
    }
    require(std::holds_alternative<T>(*found), name);
    return &std::get<T>(*found);
}

void StateVisitor::require(bool valid, std::string_view name) const {
    if (loading() && !valid) {
        throw Error("the field {}{} holds an impossible value", prefix_, name);
    }
}

std::int64_t StateVisitor::number(std::string_view name, std::int64_t value) {
    if (!loading()) {
        (*target_)[prefix_ + std::string{name}] = value;
    } else if (const auto* stored = saved<std::int64_t>(name)) {
        return *stored;
    }
    return value;
}

std::int64_t StateVisitor::bounded(std::string_view name, std::int64_t value, std::int64_t last) {
    value = number(name, value);
    require(value >= 0 && value <= last, name);
    return value;
}

void StateVisitor::field(std::string_view name, SharedBytes& bytes) {
    if (!loading()) {
        (*target_)[prefix_ + std::string{name}] = bytes;
    } else if (const auto* stored = saved<SharedBytes>(name)) {
        bytes = *stored;
    }
}

/// Saves `bytes`, or finds the saved ones. Returns `bytes` itself if there is nothing to load.
ByteView StateVisitor::exchange(std::string_view name, ByteView bytes) {
    if (!loading()) {
        (*target_)[prefix_ + std::string{name}] = SharedBytes{Bytes(bytes.begin(), bytes.end())};
    } else if (const auto* stored = saved<SharedBytes>(name)) {
        return stored->view();
    }
    return bytes;
}

void StateVisitor::memory(std::string_view name, std::span<std::uint8_t> bytes) {
    if (const auto stored = exchange(name, bytes); stored.data() != bytes.data()) {
        require(stored.size() == bytes.size(), name);
        std::copy(stored.begin(), stored.end(), bytes.begin());  // ranges::copy goes byte by byte
    }
}

void StateVisitor::field(std::string_view name, Bytes& bytes) {
    if (const auto stored = exchange(name, bytes); stored.data() != bytes.data()) {
        bytes.assign(stored.begin(), stored.end());
    }
}

void StateVisitor::field(std::string_view name, std::string& text) {
    if (const auto stored = as_text(exchange(name, as_bytes(text))); stored.data() != text.data()) {
        text = stored;
    }
}

}  // namespace bp

#pragma once

#include "runtime/debug/firmware_labels.hpp"

#include <map>

namespace bp {

/// Names for the addresses of one processor: the user's, and behind those our firmware's. Case does
/// not matter.
class Symbols {
public:
    /// Adds the names in "FILE[@BASE]", which `parse_symbols` reads. BASE is added to each value.
    /// Returns how many there were, and throws Error if there were none.
    std::size_t load(const std::string& argument);
    void add(const std::string& name, Address address);
    void set_firmware(ResidentFirmware firmware) { firmware_ = std::move(firmware); }

    std::optional<Address> address_of(std::string_view name) const;
    /// All that `address_of` knows, in lower case.
    Names known_names() const;
    /// Empty if the address has no name.
    std::string name_at(Address address) const;
    /// "print" or "print+3"; empty if no name is near.
    std::string describe(Address address) const;
    /// What `name_at` and `describe` go by at an address. While it is the same, so are they.
    using Basis = std::pair<unsigned, const LabelledFirmware*>;
    Basis basis_at(Address address) const { return {edition_, firmware_.at(address)}; }
    /// The user's, with one name for each address.
    const Labels& labels() const { return names_; }

private:
    void forget(const std::string& name);

    std::map<std::string, Address, std::less<>> addresses_;
    Labels names_;
    /// Counts the changes to `names_`.
    unsigned edition_ = 0;
    ResidentFirmware firmware_;
};

}  // namespace bp

#pragma once

#include "core/part_type.hpp"
#include "runtime/guide/guide.hpp"

namespace bp {

/// A machine's slots: what is in them, what could be, and whether it all works together.
/// A card is given as a launch has it: CARD[,OPTION=VALUE...].
class CardCage {
public:
    /// One of a card's jumpers and switches.
    struct Jumper {
        /// What comes before the "=".
        std::string key;
        std::string title;
        /// `initial` is how the card comes.
        Option option;
        std::string value;
    };

    /// Throws Error if one of the plugins cannot be loaded. A guide with a mistake is done without.
    CardCage(Descriptor machine, const Names& plugins);

    const Descriptor& machine() const { return machine_; }
    const Guide& guide() const { return guide_; }
    const PartRegistry& registry() const { return registry_; }

    /// Those of the guide, or without any all of ours that fit; then those of the user's plugins.
    const std::vector<Guide::Card>& on_offer() const { return on_offer_; }
    bool knows(const std::string& card) const;
    /// As it is on offer, or else by its name.
    Guide::Card describe(const std::string& card) const;
    /// Where it answers, in words: "ports 0E-0F, 18-1F".
    std::string places_of(const std::string& card) const;
    std::string places_of(const Guide::Board& board) const;

    /// Empty if there is no such card.
    std::vector<Jumper> jumpers_of(const std::string& card) const;
    /// The card with that jumper moved.
    static std::string with_jumper(const std::string& card, const Jumper& jumper,
                                   const std::string& value);

    /// Why the machine cannot be built with a launch's settings and cards; empty if it can. Two
    /// cards on one address are named by their titles.
    std::string fault_in(const Launch& launch) const;

private:
    void offer_plugin(const std::string& path);
    std::string clash_in(const Launch& launch) const;

    Descriptor machine_;
    Guide guide_;
    PartRegistry registry_;
    std::vector<Guide::Card> on_offer_;
};

/// `CardCage::fault_in` for a launch whose target is a machine; or why one of its plugins cannot
/// be loaded. Empty if the user has changed nothing.
std::string hardware_fault(const Launch& launch);

/// Leaves out the cards that would boot in place of the machine's own drives. They are of no use
/// without a disk of the user's, and opening such a disk fits them again.
void leave_out_boot_cards(Launch& launch);

}  // namespace bp

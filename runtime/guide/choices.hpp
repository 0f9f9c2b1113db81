#pragma once

#include "core/part_type.hpp"
#include "runtime/guide/guide.hpp"

namespace bp {

/// Translates between a launch's settings and the answers to a guide's choices.
class OwnersChoices {
public:
    /// Both must outlive it.
    OwnersChoices(const Descriptor& machine, const PartRegistry& registry)
        : machine_(machine), registry_(registry) {}

    /// The answer that the settings amount to. Null if they are a mixture of the user's own.
    const Guide::Choice::Answer* answer_in(const Names& settings,
                                           const Guide::Choice& choice) const;
    /// Replaces the settings that the choice is about. Those that the machine has anyway are not
    /// kept, so that the rules for opening a file may still change them.
    void give_answer(Names& settings, const Guide::Choice& choice,
                     const Guide::Choice::Answer& answer) const;
    /// What differs from the machine as it comes, in its owner's words: "Memory: 32K".
    Names differences(const Launch& launch, const Guide& guide) const;

private:
    /// Whether "PART.OPTION=VALUE" is so already, under those settings.
    bool holds(const std::string& setting, const Names& settings) const;

    const Descriptor& machine_;
    const PartRegistry& registry_;
};

}  // namespace bp

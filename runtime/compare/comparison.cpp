#include "runtime/compare/comparison.hpp"

#include "core/platform/parallel.hpp"
#include "runtime/compare/sound_diff.hpp"

#include <algorithm>

namespace bp {
namespace {

std::vector<SideResult> run_all_sides(const std::vector<Side>& sides,
                                      const std::vector<Step>& steps,
                                      const CompareSettings& settings) {
    std::vector<SideResult> results(sides.size());
    std::vector<std::optional<Error>> failures(sides.size());
    run_in_parallel(sides.size(), [&](std::size_t index) {
        try {
            results[index] = {run_side(sides[index], steps, settings)};
        } catch (const Error& error) {
            failures[index] = error;
        } catch (const std::exception& error) {
            failures[index] = Error{"{}", error.what()};
        }
    });
    for (std::size_t index = 0; index < sides.size(); ++index) {
        const auto& name = sides[index].name;
        if (const auto& failure = failures[index]) {
            throw failure->at(name);
        }
        results[index].label = std::ranges::count(sides, name, &Side::name) > 1
                                   ? fmt::format("{} #{}", name, index + 1)
                                   : name;
    }
    return results;
}

struct PairVerdict {
    std::vector<Parting> partings;
    std::optional<PictureDifference> pictures;
};

/// Here and in each aspect's comparison, `one` is the side that is judged and `other` its
/// reference.
PairVerdict judge_pair(const SideRun& other, const SideRun& one, const Aspects& aspects) {
    PairVerdict verdict;
    const auto add = [&](const std::optional<Parting>& parting) {
        if (parting && aspects.contains(parting->aspect)) {
            verdict.partings.push_back(*parting);
        }
    };
    const auto in_text = first_text_difference(other.output, one.output);
    add(in_text);
    if (aspects.contains(Aspect::Picture)) {
        verdict.pictures = compare_pictures(other.shown, one.shown, !in_text);
        add(verdict.pictures->parting);
    }
    add(first_sound_difference(other.sound, one.sound));
    add(first_port_difference(other.ports, one.ports));
    std::ranges::stable_sort(verdict.partings, {}, &Parting::moment);
    return verdict;
}

}  // namespace

const Parting* SideResult::parting_in(Aspect aspect) const {
    const auto found = std::ranges::find(partings, aspect, &Parting::aspect);
    return found == partings.end() ? nullptr : &*found;
}

bool Comparison::outputs_equal() const {
    return std::ranges::all_of(sides, &SideResult::equal);
}

bool Comparison::all_finished() const {
    return std::ranges::all_of(sides, [](auto& side) { return side.timed_out.empty(); });
}

const Parting* Comparison::first_parting() const {
    const Parting* first = nullptr;
    for (const auto& side : sides) {
        if (!side.equal() && (first == nullptr || side.partings.front().moment < first->moment)) {
            first = &side.partings.front();
        }
    }
    return first;
}

Comparison compare_sides(const std::vector<Side>& sides, const std::vector<Step>& steps,
                         const CompareSettings& settings) {
    check_shared_steps(steps);
    Comparison comparison{run_all_sides(sides, steps, settings), settings.aspects};
    auto& results = comparison.sides;
    comparison.consensus = Consensus::among(results.size(), [&](auto one, auto other) {
        return judge_pair(results[one], results[other], settings.aspects).partings.size();
    });

    std::vector<const Output*> outputs;
    for (auto& side : results) {
        outputs.push_back(&side.output);
        if (&side != &comparison.reference()) {
            auto verdict = judge_pair(comparison.reference(), side, settings.aspects);
            side.partings = std::move(verdict.partings);
            side.pictures = std::move(verdict.pictures);
        }
    }
    if (settings.aspects.contains(Aspect::Text)) {
        for (std::size_t side = 0; auto& marks : marks_in(outputs, comparison.consensus)) {
            results[side++].marks = std::move(marks.spans);
        }
    }
    return comparison;
}

}  // namespace bp

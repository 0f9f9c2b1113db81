// How a profile's counts are shared out among symbols.

#include "runtime/debug/listing.hpp"
#include "runtime/debug/profiler.hpp"

#include <algorithm>
#include <set>

namespace bp {
namespace {

using Sites = std::map<Address, const CodeSite*>;
using SourceKind = Profile::Source::Kind;

/// Symbol files give no sizes, so code that is further than this from its symbol has none.
constexpr Address longest_stretch = 4096;
/// So many equal bytes are padding, or memory beyond the end of the program.
constexpr Address padding_run = 16;
/// Code without symbols is one stretch across gaps up to this.
constexpr Address widest_gap = 16;

/// "main.loop" after "main", or z88dk's "i_12" and "l_main_00102".
bool is_inner_label(const std::string& name, const std::set<std::string>& all) {
    if (const auto dot = name.rfind('.'); dot != std::string::npos) {
        return all.contains(name.substr(0, dot));
    }
    const auto stem = name.substr(0, name.find_last_not_of("0123456789") + 1);
    return stem != name && stem.ends_with('_') && (stem == "i_" || stem.starts_with("l_"));
}

/// Those that start a stretch. Where some names have small letters, one in capitals is taken for a
/// constant unless an instruction ran there.
Labels outer_labels(Labels labels, const Sites& sites) {
    std::set<std::string> all;
    for (const auto& label : labels) {
        all.insert(label.second);
    }
    const bool mixed_case = !std::ranges::all_of(all, is_in_capitals);
    std::erase_if(labels, [&](const auto& label) {
        return is_inner_label(label.second, all) ||
               (mixed_case && is_in_capitals(label.second) && !sites.contains(label.first));
    });
    return labels;
}

class ProfileNamer {
public:
    ProfileNamer(Profile& profile, const Cpu& cpu) : profile_(profile), cpu_(cpu) {}

    /// Adds a stretch for each label, and takes the sites in those out of `sites`. `byte_at` gives
    /// the code, which stops before `limit`.
    void add_labelled(Profile::Source source, const Labels& every_label, Sites& sites,
                      Address limit, const std::function<std::uint8_t(Address)>& byte_at) {
        profile_.sources.push_back(std::move(source));
        const auto labels = outer_labels(every_label, sites);
        for (auto label = labels.begin(); label != labels.lower_bound(limit); ++label) {
            const auto first = label->first;
            const auto next = std::next(label) == labels.end() ? limit : std::next(label)->first;
            const auto most = std::min({next, limit, first + longest_stretch});
            const auto end = end_of_code(end_of_sites(sites, first, most), most, byte_at);
            if (end > first) {
                add_stretch(printable(label->second), every_label, first, end, sites);
            }
        }
    }

    /// A routine's entry starts a new stretch.
    void add_unnamed(Sites& sites) {
        profile_.sources.push_back({SourceKind::Unnamed, "Code without symbols"});
        while (!sites.empty()) {
            const auto first = sites.begin()->first;
            auto end = first;
            for (const auto& [address, site] : sites) {
                if (address != first && (address > end + widest_gap || site->routine.calls > 0)) {
                    end = std::min(end, address);
                    break;
                }
                end = std::max(end, address + std::max<Address>(site->length, 1));
            }
            add_stretch(range_text(first, end), {}, first, end, sites);
        }
    }

    /// For a site that was called, once its stretch has been added.
    const std::string& routine_name(const CodeSite& site) const { return routine_names_.at(&site); }

private:
    static Address end_of_sites(const Sites& sites, Address first, Address most) {
        const auto after = sites.lower_bound(most);
        if (after == sites.lower_bound(first)) {
            return first;
        }
        const auto& [address, site] = *std::prev(after);
        return std::min(most, address + std::max<Address>(site->length, 1));
    }

    static Address end_of_code(Address from, Address most,
                               const std::function<std::uint8_t(Address)>& byte_at) {
        auto run_start = from;
        for (auto at = from; at < most; ++at) {
            if (byte_at(at) != byte_at(run_start)) {
                run_start = at;
            } else if (at + 1 - run_start == padding_run) {
                return run_start;
            }
        }
        return most;
    }

    std::string range_text(Address first, Address end) const {
        return address_text(cpu_, first) +
               (end - first > 1 ? "-" + address_text(cpu_, end - 1) : "");
    }

    void add_stretch(const std::string& name, const Labels& labels, Address first, Address end,
                     Sites& sites) {
        Profile::Stretch stretch{.name = name,
                                 .address = address_text(cpu_, first),
                                 .source = profile_.sources.size() - 1,
                                 .size = end - first,
                                 .size_run = end - first};
        Cycles cycles = 0;
        auto covered = first;
        const auto miss_until = [&](Address address) {
            if (address > covered) {
                stretch.missed.push_back(range_text(covered, address));
                stretch.size_run -= address - covered;
            }
        };
        for (auto at = sites.lower_bound(first); at != sites.end() && at->first < end;
             at = sites.erase(at)) {
            const auto& [address, site] = *at;
            cycles += site->cycles;
            stretch.instructions += site->runs;
            if (site->runs > 0) {
                miss_until(address);
                covered = std::max(covered, address + site->length);
            }
            if (site->routine.calls > 0) {
                routine_names_[site] = labels.empty() ? address_text(cpu_, address)
                                       : labels.contains(address)
                                           ? printable(labels.at(address))
                                           : fmt::format("{}+{}", name, address - first);
            }
        }
        miss_until(end);
        stretch.time = cpu_.clock().time_of(cycles);

        auto& source = profile_.sources.back();
        source.size += stretch.size;
        source.size_run += stretch.size_run;
        source.stretches += 1;
        source.stretches_run += stretch.size_run > 0 ? 1 : 0;
        profile_.instructions += stretch.instructions;
        profile_.stretches.push_back(std::move(stretch));
    }

    Profile& profile_;
    const Cpu& cpu_;
    std::map<const CodeSite*, std::string> routine_names_;
};

}  // namespace

Profile name_profile(const std::deque<CodeSite>& sites, const CallStack& calls, const Cpu& cpu,
                     const Labels& labels) {
    const auto& clock = cpu.clock();
    const auto limit = last_code_address(cpu) + 1;
    const auto width = bytes_per_address(cpu);
    Profile profile{.processor = cpu.name(),
                    .unit = width == 1 ? "bytes" : "words",
                    .elapsed = clock.time_of(calls.elapsed())};

    Sites others;
    std::map<std::string, Sites> ours;
    for (const auto& site : sites) {
        if (site.runs > 0 || site.cycles > 0 || site.routine.calls > 0) {
            (site.firmware != nullptr ? ours[site.firmware->name] : others)[site.address] = &site;
        }
    }

    ProfileNamer namer{profile, cpu};
    if (!labels.empty()) {
        namer.add_labelled({SourceKind::Symbols, "Loaded symbols"}, labels, others, limit,
                           [&](Address address) { return cpu.memory().peek(address * width); });
    }
    if (!others.empty()) {
        namer.add_unnamed(others);
    }
    for (auto& [name, its_sites] : ours) {
        const auto& firmware = *its_sites.begin()->second->firmware;
        // Whatever lies before its first label, or far beyond another, is named by its address.
        auto its_labels = firmware.labels;
        auto outer = outer_labels(its_labels, its_sites);
        for (const auto& site : its_sites) {
            const auto* label = label_before(outer, site.first);
            if (label == nullptr || site.first - label->first >= longest_stretch) {
                its_labels[site.first] = outer[site.first] = address_text(cpu, site.first);
            }
        }
        namer.add_labelled(
            {SourceKind::Firmware, name.substr(0, name.rfind(".whole"))}, its_labels, its_sites,
            std::min(limit, firmware.base + static_cast<Address>(firmware.image.size())),
            [&](Address address) { return firmware.image[address - firmware.base]; });
    }

    if (calls.outside() > 0) {
        profile.routines.push_back({.name = "(in no call)",
                                    .address = "",
                                    .own = clock.time_of(calls.outside()),
                                    .with_callees = profile.elapsed});
    }
    for (const auto& site : sites) {
        if (site.routine.calls > 0) {
            profile.routines.push_back({namer.routine_name(site), address_text(cpu, site.address),
                                        site.routine.calls, clock.time_of(site.routine.own),
                                        clock.time_of(calls.with_callees(site.routine))});
        }
    }
    std::ranges::stable_sort(profile.routines, std::greater{}, &Profile::Routine::own);
    return profile;
}

}  // namespace bp

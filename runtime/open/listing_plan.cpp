#include "runtime/open/listing_plan.hpp"

#include "media/byte_reader.hpp"
#include "runtime/catalogue/catalogue.hpp"
#include "runtime/open/given_media.hpp"

namespace bp {
namespace {

bool is_listing(const Traits& traits) {
    return traits.kind == Traits::Kind::Program && traits.program &&
           traits.program->format == Traits::Program::Format::Basic;
}

/// A disk to boot or a tape says that the user has the machine's own BASIC in mind.
bool leaves_system_open(const Launch& launch) {
    return !has_boot_disk(launch) && launch.tape.empty() && !is_saved_state(launch.target);
}

}  // namespace

void apply_chosen_dialect(OpenedFile& opened, const Launch& launch) {
    using enum BasicDialect::Kind;
    if (launch.basic.empty() || !is_listing(opened.traits)) {
        return;
    }
    auto& dialect = opened.traits.program->dialect;
    if (lower_case(launch.basic) == "microsoft") {
        dialect.kind = Microsoft;
    } else if (dialect.kind != Disk) {
        dialect.kind = dialect.uses_files ? Disk : Level2;
    }
}

std::optional<ProgramFile> listing_in(const OpenedFile& opened) {
    if (!is_listing(opened.traits)) {
        return std::nullopt;
    }
    const auto& file = opened.source.file;
    return ProgramFile{.path = file.name,
                       .bytes = to_bytes(file.bytes.view()),
                       .format = Traits::Program::Format::Basic};
}

std::optional<Plan> plan_for_loaded_listing(const Launch& launch) {
    if (launch.programs.size() != 1 || !leaves_system_open(launch)) {
        return std::nullopt;
    }
    auto opening = launch;
    opening.machine = launch.target;
    opening.target = launch.programs.front();
    opening.programs.clear();
    try {
        auto plan = plan_for(std::move(opening));
        if (plan.file && plan.into == Into::DataDisk && !plan.obstacle &&
            is_listing(plan.file->traits) && plan.file->traits.program->dialect.is_ours()) {
            return plan;
        }
    } catch (const Error&) {
        // It may be a sample or have an address, and the loader names any real fault.
        return std::nullopt;
    }
    return std::nullopt;
}

Plan plan_for_dialect(Launch launch) {
    Plan plan{std::move(launch)};
    auto& asked = plan.launch;
    if (lower_case(asked.basic) != "microsoft" || asked.system || !asked.programs.empty()) {
        return plan;
    }
    if (is_saved_state(asked.target)) {
        plan.notices.push_back(fmt::format(
            "{} keeps its own dialect. Type OPTION MICROSOFT at BASIC's prompt.", asked.target));
        return plan;
    }
    const auto machine = find_descriptor(asked.target);
    if (!machine.hint("starter.format").empty() || machine.hint("system-disk").empty()) {
        return plan;
    }
    if (!leaves_system_open(asked)) {
        plan.notices.emplace_back(
            "The BASIC in this ROM has only Level II. The one on our own system disk has both "
            "dialects.");
        return plan;
    }
    asked.system = true;
    for (const auto* step : {"wait-prompt", R"(type "BASIC\r")"}) {
        plan.steps.push_back({step, "--basic"});
    }
    return plan;
}

}  // namespace bp

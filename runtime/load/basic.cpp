#include "runtime/load/basic.hpp"

namespace bp {
namespace {

/// BASIC's variables in the guest's memory; firmware/basic/workspace.asm has the layout.
class BasicWorkspace {
public:
    enum Field : std::uint16_t {
        StringFloor = 0xA0,
        ProgramStart = 0xA4,
        InputBufferAddress = 0xA7,
        Dialect = 0xF3,
        DialectMark = 0xF4,
        VariablesStart = 0xF9,
        InputBuffer = 0x2E8,
        ProgramArea = 0x3E9,
    };

    /// Where it lies depends on the machine and on its memory, so it is found by two pointers that
    /// it holds to itself.
    static std::optional<BasicWorkspace> find(const Bus& memory) {
        constexpr Address paragraph = 16;
        for (Address base = 0; base + ProgramArea < memory.last_address(); base += paragraph) {
            const BasicWorkspace here{memory, base};
            const auto start = here.word(ProgramStart);
            if (start >= ProgramArea && low_byte(start) == low_byte(ProgramArea) &&
                start - here.word(InputBufferAddress) == ProgramArea - InputBuffer &&
                here.word(StringFloor) > start && memory.accepts_write(base + ProgramArea)) {
                return here;
            }
        }
        return std::nullopt;
    }

    Address address(Field field) const { return base_ + field; }
    /// BASIC sees its workspace at 4000. The program need not follow it at once.
    Address program_address() const { return base_ + word(ProgramStart) - 0x4000; }
    std::uint16_t word(Field field) const {
        return make_word(memory_->peek(address(field) + 1), memory_->peek(address(field)));
    }

    /// The length of the longest program that fits.
    std::size_t room() const {
        constexpr int stack_reserve = 256;
        return static_cast<std::size_t>(
            std::max(word(StringFloor) - word(ProgramStart) - stack_reserve, 0));
    }

    /// A BASIC that must fit in a ROM may have only Level II.
    bool has_dialects() const {
        constexpr std::uint8_t mark = 0xA5;
        return memory_->peek(address(DialectMark)) == mark;
    }

private:
    BasicWorkspace(const Bus& memory, Address base) : memory_(&memory), base_(base) {}

    const Bus* memory_;
    Address base_;
};

constexpr std::u32string_view basic_prompt_text = U"READY";

class DialectWatch final : public Extension {
public:
    explicit DialectWatch(Session& session) : session_(session) {}

    void service() override {
        constexpr int slices_between_looks = 25;
        slices_ = (slices_ + 1) % slices_between_looks;
        if (slices_ == 0) {
            look();
        }
    }

    void finish() override { look(); }

private:
    void look() {
        if (told_ || !session_.text().contains(basic_prompt_text)) {
            return;
        }
        const auto workspace = BasicWorkspace::find(session_.machine().cpu().memory());
        told_ = workspace && !workspace->has_dialects();
        if (told_) {
            session_.notify(
                "Microsoft's dialect cannot be had, because the BASIC on this disk or in this ROM "
                "has only Level II. Start without it, and insert a disk of programs at READY.");
        }
    }

    Session& session_;
    int slices_ = 0;
    bool told_ = false;
};

/// A starter disk's BASIC gives up its extended language for data that needs the memory, so ask it
/// for an array as large as the program. See firmware/basic/common/shedding.asm.
void seek_basic_room(Session& session, const BasicWorkspace& workspace,
                     const BasicProgram& program) {
    constexpr std::size_t line_overhead = 5;
    std::size_t size = 2;
    for (const auto& [number, tokens] : program) {
        size += line_overhead + tokens.size();
    }
    if (size > workspace.room() && workspace.has_dialects()) {
        session.typist().type(keyboard_of(session.machine()),
                              fmt::format("NEW\rDIM A%({})\r", size / 2));
        session.finish_typing();
        session.wait_for_text(")\nREADY\n>", 5s);  // in vain, if it cannot be had
    }
}

Error no_basic(Session& session, std::string_view name) {
    return Error(
        "{} is a BASIC program, but {} did not start in its built-in BASIC. Run it with no "
        "disk or ROM of your own.",
        name, session.machine().descriptor().title);
}

BasicChoice choice_of(const Launch& launch) {
    if (launch.basic.empty()) {
        return BasicChoice::ByContent;
    }
    return lower_case(launch.basic) == "microsoft" ? BasicChoice::Microsoft : BasicChoice::Level2;
}

/// Sets BASIC's dialect for the program, or else reads the program again for Level II.
void choose_dialect(Session& session, const ProgramFile& file, BasicReading& reading) {
    enum : std::uint8_t { Level2, Microsoft, Mbasic5 };
    const auto workspace = BasicWorkspace::find(session.machine().cpu().memory());
    const bool by_content = session.launch().basic.empty();
    if (workspace && workspace->has_dialects()) {
        const std::uint8_t setting = !reading.microsoft            ? Level2
                                     : reading.tokenised_by_mbasic ? Mbasic5
                                                                   : Microsoft;
        session.apply(input::Poke{workspace->address(BasicWorkspace::Dialect), {setting}});
        if (reading.microsoft && by_content) {
            session.notify(fmt::format("{} runs in the microsoft dialect, because {}.", file.path,
                                       reading.dialect.evidence));
        }
    } else if (workspace && reading.microsoft) {
        session.notify(fmt::format(
            "{} runs as Level II, because the BASIC in this ROM has no microsoft dialect{}.",
            file.path, by_content ? ", although " + reading.dialect.evidence : ""));
        reading = read_basic_for(file.bytes, file.path, BasicChoice::Level2);
    } else if (workspace && reading.dialect.kind == BasicDialect::Kind::Disk) {
        session.notify(
            fmt::format("{} may stop with an L3 error, because {} and the BASIC in this ROM is no "
                        "Disk BASIC. If it is too long for ours here, another machine has room.",
                        file.path, reading.dialect.evidence));
    }
}

}  // namespace

void watch_basic_dialect(Session& session) {
    if (choice_of(session.launch()) == BasicChoice::Microsoft) {
        session.extension<DialectWatch>();
    }
}

void store_basic(Session& session, const BasicProgram& program, std::string_view name) {
    const auto workspace = BasicWorkspace::find(session.machine().cpu().memory());
    if (!workspace) {
        throw no_basic(session, name);
    }
    const auto start = workspace->word(BasicWorkspace::ProgramStart);
    seek_basic_room(session, *workspace, program);
    const auto image = link_basic(program, start, workspace->room(), name);
    const auto end = start + image.size();
    session.apply(input::Poke{workspace->program_address(), image});
    // The variables start there, and so the arrays start and end there.
    const Bytes pointer{low_byte(end), high_byte(end)};
    for (const Address offset : {0U, 2U, 4U}) {
        session.apply(
            input::Poke{workspace->address(BasicWorkspace::VariablesStart) + offset, pointer});
    }
}

void load_basic(Session& session, const ProgramFile& file) {
    constexpr Time longest_basic_start = 10s;
    auto reading = read_basic_for(file.bytes, file.path, choice_of(session.launch()));
    const bool may_ask = !session.machine().descriptor().hint("load.questions").empty();
    if ((may_ask && !wait_for_firmware(session)) ||
        session.wait_for_text("READY\n>", longest_basic_start) != Session::Outcome::Met) {
        throw no_basic(session, file.path);
    }
    for (const auto& note : reading.notes) {
        session.notify(note);
    }
    choose_dialect(session, file, reading);
    store_basic(session, reading.program, file.path);
    session.typist().type(keyboard_of(session.machine()), "CLS:RUN\r");
    session.finish_typing();
    // Whoever looks at the screen next must not take the old READY for the program's end.
    session.run(1s, [&] { return !session.text().contains(U">CLS:RUN"); });
}

}  // namespace bp

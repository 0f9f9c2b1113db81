// Kept states, and the media that give a person somewhere to save.

#include "runtime/open/keeping.hpp"

#include "core/platform/folders.hpp"
#include "runtime/open/own_media.hpp"
#include "runtime/open/resume.hpp"
#include "runtime/open/start.hpp"
#include "runtime/snapshot/changed_copy.hpp"
#include "runtime/snapshot/kept_files.hpp"
#include "tests/media/file/archives.hpp"
#include "tests/support/bench/bench.hpp"

#include <filesystem>

namespace bp::test {
namespace {

using testing::AllOf;
using testing::Contains;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

/// A machine as a front end runs it for a person.
class Sitting {
public:
    explicit Sitting(const Launch& launch) : Sitting(plan_for(launch), launch) {}
    explicit Sitting(const KeptEntry& entry)
        : Sitting(plan_to_resume(read_kept_state(entry.path)), {}) {}

    /// Types at BASIC's prompt, and returns what the last line printed.
    std::string basic(const std::string& lines) {
        run_steps(*session, "expect \"READY\" within 60s");
        for (const auto& line : split("CLS\n" + lines + "\nPRINT 6*111", "\n")) {
            type(line);
        }
        return run_steps(*session, "expect \" 666\" within 60s\nwait 100ms\nscreen");
    }
    void type(const std::string& line) {
        session->typist().type(keyboard_of(session->machine()), line + '\r');
        session->finish_typing();
    }
    void keep() { file.write(keeping->take(Keeping::Clock::now())); }
    Mounts::Bay drive(Drive::Kind kind = Drive::Kind::Floppy) {
        session->mounts().flush();
        return session->mounts().bay(kind, 0);
    }

    Names notices;
    KeptFile file;
    std::unique_ptr<Session> session;
    Keeping* keeping = nullptr;

private:
    Sitting(Plan plan, const Launch& launch) : file(plan.kept ? plan.kept->snapshot.path : "") {
        give_somewhere_to_save(plan);
        session = start_session(plan, [this](const std::string& text) { notices.push_back(text); });
        keeping =
            &static_cast<Keeping&>(session->add(std::make_unique<Keeping>(*session, plan, launch)));
    }
};

class KeptStates : public testing::Test {
protected:
    KeptStates() { clear(); }
    ~KeptStates() override { clear(); }

    static void clear() {
        for (const auto* name : {"kept", "disks", "tapes", "titles"}) {
            std::filesystem::remove_all(user_folder(name));
        }
    }
    static KeptEntry leave(const Launch& launch, const std::string& lines) {
        {
            Sitting sitting{launch};
            sitting.basic(lines);
            sitting.keep();
        }
        return kept_states().at(0);
    }

    const Launch altair{.target = "mits3200"};
    const Launch model3{.target = "model3"};
    TempDir folder;
};

TEST_F(KeptStates, TheModel3SavesToADiskAndATapeThatAreThereNextTime) {
    EXPECT_THAT(Sitting{model3}.basic("10 PRINT \"DISK\"+\"ED\"\nSAVE \"X\"\n"
                                      "10 PRINT \"TAP\"+\"ED\"\nCSAVE \"A\""),
                Not(HasSubstr("rror")));
    Sitting next{model3};
    EXPECT_THAT(next.basic("RUN \"X\""), HasSubstr("DISKED"));
    EXPECT_THAT(next.basic("CLOAD \"A\"\nRUN"), HasSubstr("TAPED"));
    EXPECT_THAT(next.basic("RUN \"PRIMES\""), HasSubstr(" 283 293"));

    Bench rom_basic{{.target = "model3", .tape = user_folder("tapes") + "/model3.cas"}};
    rom_basic.expect("READY");
    rom_basic.command("CLOAD\rRUN", "TAPED");
}

TEST_F(KeptStates, BreakLeavesASearchOfTheTapeInDiskBasic) {
    Sitting sitting{model3};
    sitting.basic("10 PRINT \"STILL\"+\"HERE\"");
    sitting.type("CLOAD");
    run_steps(*sitting.session, "wait 1s\nkey break\nwait 1s");
    EXPECT_THAT(sitting.basic("PRINT INSTR(\"ABC\",\"C\")*111\nRUN"),
                AllOf(HasSubstr(" 333"), HasSubstr("STILLHERE")));
}

TEST_F(KeptStates, AModel3WithLessMemoryHasItsRomAndItsTape) {
    Sitting small{{.target = "model3", .settings = {"ram.size=16K"}}};
    EXPECT_THAT(small.basic("RUN \"FONT\""), Not(HasSubstr("Error")));
    EXPECT_THAT(small.basic("LIST"), HasSubstr("15360"));
    EXPECT_EQ(small.drive().origin, "");
    EXPECT_EQ(medium_name(small.drive(Drive::Kind::Tape)), "model3.cas");
}

TEST_F(KeptStates, ASecondModel3GetsACopyOfTheTapeAndKnowsWhenThatHasChanged) {
    const Sitting first{model3};
    Sitting second{model3};
    EXPECT_THAT(second.notices, Contains(HasSubstr("will not be kept")));
    EXPECT_FALSE(second.drive(Drive::Kind::Tape).unsaved);
    second.basic("10 REM\nCSAVE \"A\"");
    EXPECT_TRUE(second.drive(Drive::Kind::Tape).unsaved);
}

TEST_F(KeptStates, EachMachineGoesOnWithItsProgramAndSavesWhereItDid) {
    for (const auto* machine : {"mits3200", "model3", "model2-12meg", "tandy1000"}) {
        SCOPED_TRACE(machine);
        const Launch launch{.target = machine};
        {
            Sitting resumed{leave(launch, "10 PRINT \"KEP\"+\"T\"")};
            resumed.basic("SAVE \"LATER\"");
            EXPECT_THAT(resumed.notices, Not(Contains(HasSubstr("-changed"))));
        }
        EXPECT_THAT(Sitting{launch}.basic("RUN \"LATER\""), HasSubstr("KEPT"));
    }
}

TEST_F(KeptStates, ResumingNeverOverwritesADiskThatIsNewer) {
    const auto kept = leave(altair, "10 PRINT \"OL\"+\"DER\"");
    Sitting{altair}.basic("10 REM\nSAVE \"NEWER\"");
    const auto disk = user_folder("disks") + "/mits3200.dsk";
    const auto newer = contents(disk);
    EXPECT_EQ(newer_changed_copy(disk), std::nullopt);

    Sitting resumed{kept};
    EXPECT_TRUE(resumed.drive().behind);
    resumed.basic("SAVE \"OLDER\"");
    EXPECT_EQ(medium_name(resumed.drive()), "mits3200-changed.dsk");
    EXPECT_EQ(resumed.keeping->subject(), "mits3200-changed.dsk");
    EXPECT_EQ(contents(disk), newer);
    EXPECT_EQ(newer_changed_copy(disk), resumed.drive().path);
}

TEST_F(KeptStates, AStateOutlivesItsDisk) {
    const auto kept = leave(altair, "10 PRINT \"KEP\"+\"T\"\nSAVE \"X\"\nNEW");
    std::filesystem::remove_all(user_folder("disks"));
    Sitting resumed{kept};
    EXPECT_THAT(resumed.notices, Contains(HasSubstr("mits3200.dsk as it was")));
    EXPECT_THAT(resumed.basic("RUN \"X\"\nSAVE \"Y\""), HasSubstr("KEPT"));
    EXPECT_TRUE(resumed.drive().unsaved);
}

TEST_F(KeptStates, AFileWithARelativePathIsFoundFromAnyFolder) {
    const auto rom = folder.write("halt.rom", Bytes{0x76});
    Sitting{{.target = "mits3200", .roms = {"system=" + std::filesystem::relative(rom).string()}}}
        .keep();
    EXPECT_THAT(read_kept_state(kept_states().at(0).path).label.launch.roms,
                testing::ElementsAre(testing::StartsWith("system=/")));
}

TEST_F(KeptStates, AFreshStartReplacesOnlyAStateThatNobodyTouched) {
    const auto typed_in = leave(altair, "10 REM");
    const auto before = contents(typed_in.path);
    Sitting{altair}.keep();
    Sitting{altair}.keep();
    EXPECT_EQ(kept_states("mits3200").size(), 2);
    leave(altair, "20 REM");
    EXPECT_EQ(kept_states("mits3200").size(), 2);
    EXPECT_EQ(contents(typed_in.path), before);
    EXPECT_THAT(kept_states("model3"), IsEmpty());
}

TEST_F(KeptStates, OneThatIsRunningCannotBeResumedOrForgotten) {
    const auto kept = leave(altair, "10 REM");
    const Sitting resumed{kept};
    EXPECT_THAT(kept_states(), IsEmpty());
    EXPECT_THAT(error_of([&] { read_kept_state(kept.path); }), HasSubstr("another window"));
    EXPECT_THAT(error_of([&] { forget_kept_state(kept.path); }), HasSubstr("another window"));
}

TEST_F(KeptStates, AKeyThatWasDownComesUp) {
    {
        Sitting sitting{{.target = "tandy1000"}};
        sitting.basic("");
        sitting.session->apply(input::KeyChange{Key::parse("ctrl"), true});
        sitting.keep();
    }
    EXPECT_THAT(Sitting{kept_states().at(0)}.basic("PRINT 11*11"), HasSubstr(" 121"));
}

TEST_F(KeptStates, ATitleHasItsOwnKeyAndGoesOnKeepingItsFiles) {
    const auto zip = folder.write(
        "game.zip", packed(Packer::Zip, {{"GAME.COM", nasm("org 100h\nmov ah,2\nmov dl,'!'\n"
                                                           "int 21h\nret")}}));
    const Launch launch{.target = zip};
    {
        Sitting sitting{launch};
        EXPECT_EQ(sitting.keeping->subject(), "game.zip");
        EXPECT_EQ(medium_name(sitting.drive(Drive::Kind::HardDisk)), "game.zip");
        sitting.keep();
    }
    {
        Sitting resumed{kept_states(kept_key(zip)).at(0)};
        EXPECT_EQ(resumed.keeping->subject(), "game.zip");
        resumed.type("ECHO HIGH>SCORE.TXT");
        resumed.session->run(3s);
    }
    Sitting fresh{launch};
    fresh.type("TYPE SCORE.TXT");
    EXPECT_EQ(fresh.session->wait_for_text("HIGH", 10s), Session::Outcome::Met);
}

TEST_F(KeptStates, OneIsDueSoonAfterAKeyAndSeldomOtherwise) {
    Sitting sitting{altair};
    sitting.basic("");
    auto& keeping = *sitting.keeping;
    const auto start = Keeping::Clock::now();
    keeping.take(start);
    sitting.session->run(1s);
    EXPECT_FALSE(keeping.due(start + 1min));
    EXPECT_TRUE(keeping.due(start + 10min));
    sitting.type("10 REM");
    EXPECT_FALSE(keeping.due(start + 1s));
    EXPECT_TRUE(keeping.due(start + 10s));
    keeping.note_cost(5s);
    EXPECT_FALSE(keeping.due(start + 10s));
    EXPECT_TRUE(keeping.due(start + 45s));
}

TEST_F(KeptStates, ADamagedOneIsListedWithItsFaultAndLeftAlone) {
    const auto kept = leave(altair, "10 REM");
    auto bytes = contents(kept.path);
    bytes.resize(bytes.size() - 100);
    write_file(kept.path, bytes);
    EXPECT_THAT(error_of([&] { read_kept_state(kept.path); }), HasSubstr("damaged"));
    bytes.resize(20);
    write_file(kept.path, bytes);
    Sitting{altair}.keep();
    EXPECT_THAT(kept_states().at(1).fault, HasSubstr("cut short"));
}

}  // namespace
}  // namespace bp::test

// Zips, folders and loose programs under our systems, and what is kept of the guest's writes.

#include "core/platform/folders.hpp"
#include "media/byte_reader.hpp"
#include "media/convert/blank.hpp"
#include "media/filesystems/fat_hard_disk.hpp"
#include "media/filesystems/file_system.hpp"
#include "runtime/open/plan.hpp"
#include "tests/media/file/archives.hpp"
#include "tests/support/bench/bench.hpp"

#include <filesystem>

namespace bp::test {
namespace {

using testing::AllOf;
using testing::Contains;
using testing::HasSubstr;
using testing::Not;

Bytes plain_file(std::string_view text) {
    return to_bytes(as_bytes(text));
}

class OpenedTitle : public testing::Test {
protected:
    ~OpenedTitle() override { std::filesystem::remove_all(user_folder("titles")); }

    static Bytes dos_program(const std::string& says) {
        return nasm("org 100h\nmov dx,text\nmov ah,9\nint 21h\nret\ntext: db '" + says + "$'");
    }

    std::string put(const std::string& name, const Bytes& bytes) const {
        std::filesystem::create_directories(std::filesystem::path{folder.path(name)}.parent_path());
        return folder.write(name, bytes);
    }

    std::string zip(const std::map<std::string, Bytes>& files) const {
        return put("title.zip", packed(Packer::Zip, files));
    }

    std::string text_of(const std::string& name) const {
        return std::string{as_text(contents(folder.path(name)))};
    }

    /// Types the lines once the program has ended, and returns the screen after them.
    std::string play(Launch launch, const std::string& lines = "") {
        Bench bench{std::move(launch), true};
        bench.expect("Played");
        bench.type("CLS\r" + lines + "\r");
        bench.run("wait 4s");
        bench.session().finish();
        notices = bench.notices();
        return bench.screen();
    }

    /// The path that a notice ends with.
    std::string file_named_in(std::string_view part) const {
        for (const auto& notice : notices) {
            if (notice.find(part) != std::string::npos) {
                const auto start = notice.rfind(' ') + 1;
                return std::string{
                    as_text(contents(notice.substr(start, notice.size() - start - 1)))};
            }
        }
        return "no such notice";
    }

    TempDir folder;
    Bytes game = dos_program("Played");
    Names notices;
};

TEST_F(OpenedTitle, RunsFromAHardDiskWithItsFoldersAndLongNamesCut) {
    const auto screen = play({.target = zip({{"My game/game.com", game},
                                             {"My game/Levels/level one.data", plain_file("Deep")},
                                             {"My game/big.dat", Bytes(600'000)}})},
                             "TYPE LEVELS\\LEVELONE.DAT\rDIR BIG.*");
    EXPECT_THAT(screen, AllOf(HasSubstr("Deep"), HasSubstr("600000"), HasSubstr("C:\\MYGAME>")));
}

TEST_F(OpenedTitle, StartsTheBatchFileThatIsNamedAlthoughAProgramHasItsName) {
    const auto path = zip({{"go.bat", plain_file("@echo Played by batch\r\n")}, {"go.com", game}});
    Bench{{.target = path + "/GO.BAT"}}.expect("Played by batch");
}

TEST_F(OpenedTitle, MayBeAFolderAlthoughTheUserHasNoDataFolder) {
    put("game/game.com", game);
    const auto run = shell(fmt::format("cd {} && env -u HOME -u XDG_DATA_HOME {} game -e {}",
                                       shell_word(folder.path()),
                                       shell_word(build_path("bin/backplane")), "'expect Played'"));
    EXPECT_EQ(run.status, 0) << run.err;
}

TEST_F(OpenedTitle, DoesNotRunItsOwnStartUpFiles) {
    const auto screen = play({.target = zip({{"title.com", game},
                                             {"autoexec.bat", plain_file("prompt Wrong\r\n")},
                                             {"config.sys", plain_file("shell=none\r\n")}})});
    EXPECT_THAT(screen, Not(HasSubstr("Wrong")));
    EXPECT_THAT(notices, Contains(HasSubstr("autoexec.bat is AUTOEX~1.BAT")));
}

TEST_F(OpenedTitle, GivesAScriptTheListIfNoProgramStandsOut) {
    const auto path = zip({{"one.com", game}, {"two.com", game}, {"setup.exe", game}});
    const auto run = backplane({"run", path, "-e", "wait 1ms"});
    EXPECT_EQ(run.status, 2);
    EXPECT_THAT(run.err, AllOf(HasSubstr("one.com, two.com"), HasSubstr(path + "/one.com")));
}

TEST_F(OpenedTitle, KeepsASavedGameForTheNextRunAndLeavesTheZipAlone) {
    const auto path = zip({{"game.com", game}, {"old.dat", plain_file("Old")}});
    const auto before = contents(path);
    play({.target = path}, "MD SAVES\rMD EMPTY\rECHO Level 7>SAVES\\ONE.SAV\rDEL OLD.DAT");
    const auto screen = play({.target = path}, "TYPE SAVES\\ONE.SAV\rDIR /W");
    EXPECT_THAT(screen, AllOf(HasSubstr("Level 7"), HasSubstr("EMPTY"), Not(HasSubstr("OLD"))));
    EXPECT_EQ(contents(path), before);

    std::filesystem::rename(path, folder.path("moved.zip"));
    EXPECT_THAT(play({.target = folder.path("moved.zip")}, "TYPE SAVES\\ONE.SAV"),
                HasSubstr("Level 7"));
}

TEST_F(OpenedTitle, KeepsNothingInAScratchRun) {
    Bench bench{{.target = zip({{"game.com", game}})}};
    bench.command("ECHO Level 7>ONE.SAV\rTYPE ONE.SAV", "ONE.SAV\nLevel 7");
    bench.session().finish();
    EXPECT_FALSE(exists(user_folder("titles")));
}

TEST_F(OpenedTitle, KeepsBothIfTheUserHasChangedAFileThatTheGuestChanged) {
    put("game/game.com", game);
    put("game/scores", plain_file("First"));
    const Launch launch{.target = folder.path("game")};
    play(launch, "ECHO The guest's>SCORES\rECHO Other>OTHER");
    EXPECT_EQ(text_of("game/scores"), "First");
    put("game/scores", plain_file("The user's"));
    EXPECT_THAT(play(launch, "TYPE SCORES\rTYPE OTHER"),
                AllOf(HasSubstr("The user's"), HasSubstr("Other")));
    EXPECT_EQ(file_named_in("The saved one is"), "The guest's\r\n");
}

TEST_F(OpenedTitle, SetsANewerSavedGameAsideAfterARestore) {
    Bench bench{{.target = zip({{"game.com", game}})}, true};
    bench.expect("Played");
    const auto early = bench.machine().save();
    const auto then = bench.session().now();
    bench.run("type \"ECHO Newer>SAV\\r\"\nwait 2s");
    bench.session().restore(early, then);
    bench.run("type \"ECHO Older>SAV\\r\"\nwait 2s");
    bench.session().finish();
    notices = bench.notices();
    EXPECT_EQ(file_named_in("replaced a newer SAV"), "Newer\r\n");
}

TEST_F(OpenedTitle, WritesBackToItsFolderUnderTheNamesThatItHasThere) {
    put("game/game.com", game);
    put("game/Saved games/high scores.txt", plain_file("None"));
    put("game/old.dat", plain_file("Old"));
    play({.target = folder.path("game"), .write_back = true},
         "CD SAVEDGAM\rECHO 900>HIGHSCOR.TXT\rECHO New>NEW.SAV\rDEL \\OLD.DAT");
    EXPECT_EQ(text_of("game/Saved games/high scores.txt"), "900\r\n");
    EXPECT_EQ(text_of("game/Saved games/NEW.SAV"), "New\r\n");
    EXPECT_FALSE(exists(folder.path("game/old.dat")));
    EXPECT_THAT(shell("grep -r Old " + shell_word(user_folder("titles"))).out,
                HasSubstr("old.dat"));
}

TEST_F(OpenedTitle, IsNotWrittenBackThroughALinkOrOverAFileThatTheGuestNeverHad) {
    put("game/game.com", game);
    put("outside/FILE", plain_file("Private"));
    std::filesystem::create_directory_symlink(folder.path("outside"), folder.path("game/OUT"));
    Bench bench{{.target = folder.path("game"), .write_back = true}, true};
    bench.expect("Played");
    put("game/LATE", plain_file("The user's"));
    bench.run(R"(type "MD OUT\rECHO x>OUT\\FILE\rECHO x>LATE\r")"
              "\nwait 4s");
    EXPECT_THAT(error_of([&] { bench.session().finish(); }), HasSubstr("OUT is a link"));
    EXPECT_EQ(text_of("outside/FILE"), "Private");
    EXPECT_EQ(text_of("game/LATE"), "The user's");
    EXPECT_THAT(bench.notices(), Contains(HasSubstr("LATE is left as it is")));
}

TEST_F(OpenedTitle, CannotBeWrittenBackToAnArchive) {
    const auto run =
        backplane({"run", zip({{"game.com", game}}), "--write-back", "-e", "wait 1ms"});
    EXPECT_EQ(run.status, 2);
    EXPECT_THAT(run.err, HasSubstr("Unpack it first"));
}

TEST_F(OpenedTitle, NamesMembersThatClimbOutOrClash) {
    play({.target = zip({{"game.com", game},
                         {"../evil.dat", plain_file("x")},
                         {"long name one.dat", plain_file("1")},
                         {"long name two.dat", plain_file("2")}})});
    EXPECT_THAT(notices, AllOf(Contains(HasSubstr("../evil.dat, whose name leads out")),
                               Contains(HasSubstr("long name two.dat is LONGNA~1.DAT"))));
}

TEST_F(OpenedTitle, IsRefusedIfItsFolderIsLargerThanADisk) {
    std::filesystem::resize_file(put("game/huge.dat", {}), 200 * mebibyte);
    EXPECT_THAT(error_of([&] { plan_for({.target = folder.path("game")}); }),
                HasSubstr("holds more than a disk can"));
}

TEST_F(OpenedTitle, BringsOnlyWhatItNamesFromACrowdedFolder) {
    for (const auto* name : {"A letter.odt", "holiday 1.jpg", "holiday 2.jpg", "secret.txt"}) {
        put(name, plain_file("Not the game's"));
    }
    put("maps.dat", plain_file("x"));
    const auto screen = play({.target = put("game.com", dos_program("Played MAPS.DAT"))}, "DIR /W");
    EXPECT_THAT(screen, AllOf(HasSubstr("MAPS"), Not(HasSubstr("SECRET"))));
}

TEST_F(OpenedTitle, MayBeAFloppyThatDoesNotBoot) {
    const auto disk = FileSystem::open({"disk", SharedBytes{blank_image("720k", "img")}});
    disk->write("SUB\\GAME.COM", game);
    disk->write("INSTALL.COM", dos_program("Installing"));
    const auto image = disk->medium().encode().bytes;
    const auto path = put("disk.img", image);
    EXPECT_THAT(play({.target = path}, "ECHO x>SAV"), HasSubstr("C:\\SUB>"));
    EXPECT_EQ(contents(path), image);
    Bench{{.target = path + "/install"}}.expect("Installing");
    EXPECT_THAT(error_of([&] { plan_for({.target = path + "/absent"}); }),
                AllOf(HasSubstr("holds no absent"), HasSubstr("INSTALL.COM")));
}

TEST_F(OpenedTitle, KeepsWhatACpmProgramSavesAlsoInAnotherUserArea) {
    const auto program = pasmo(" org 100h\n ld de,text\n ld c,9\n jp 5\ntext: db 'Played$'");
    const Launch launch{.target =
                            zip({{"game.com", program}, {"game.dat", plain_file("Data\x1A")}})};
    {
        Bench bench{launch, true};
        bench.expect("Played");
        bench.run(R"(type "REN NEW.DAT=GAME.DAT\rUSER 3\rSAVE 1 THREE\r")"
                  "\nwait 10s");
    }
    Bench bench{launch, true};
    bench.expect("Played");
    bench.command("TYPE NEW.DAT", "Data");
    bench.command("USER 3\rDIR", "THREE");
}

TEST_F(OpenedTitle, IsWrittenBackAlsoAsAMountedFolder) {
    put("files/Long notes.text", plain_file("Old"));
    Bench bench{{.target = "tandy1000", .write_back = true, .system = true}, true};
    bench.expect("C:\\>");
    bench.run("insert 1 " + folder.path("files"));
    bench.run(R"(type "ECHO New>B:LONGNOTE.TEX\r")"
              "\nwait 8s");
    bench.session().finish();
    EXPECT_EQ(text_of("files/Long notes.text"), "New\r\n");
}

TEST_F(OpenedTitle, IsOurSystemOnAFloppyIfTheFirstHardDiskIsTheUsers) {
    const auto disk = FileSystem::open({"disk", SharedBytes{formatted_image({})}});
    disk->write("MINE.TXT", plain_file("The user's own"));
    const auto path = put("c.img", disk->medium().encode().bytes);
    Bench bench{{.target = "tandy1000", .hard_disks = {"0=" + path}, .system = true}};
    bench.expect("A:\\>");
    bench.command("TYPE C:MINE.TXT", "The user's own");
}

TEST_F(OpenedTitle, KeepsAChangeToOneOfOurSystemsOwnFiles) {
    const Launch launch{.target = "tandy1000", .system = true};
    {
        Bench bench{launch, true};
        bench.expect("C:\\>");
        bench.type("ECHO LASTDRIVE=Q>>CONFIG.SYS\r");
        bench.run("wait 2s");
    }
    Bench bench{launch};
    bench.expect("C:\\>");
    bench.command("TYPE CONFIG.SYS", "LASTDRIVE=Q");
}

TEST_F(OpenedTitle, IsOurSystemsOwnDiskWhichIsKeptToo) {
    const Launch launch{.target = "tandy1000", .system = true};
    {
        Bench bench{launch, true};
        bench.expect("C:\\>", 4s);
        bench.run(R"(type "ECHO ECHO Welcome back>AUTOEXEC.BAT\r")"
                  "\nwait 2s");
    }
    Bench{launch}.expect("Welcome back");
}

}  // namespace
}  // namespace bp::test

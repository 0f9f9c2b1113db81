// The Model III's DOS: its commands and calls.

#include "tests/systems/trsdos_fixture.hpp"

namespace bp::test {
namespace {

using testing::HasSubstr;
using testing::Not;

TEST_F(Trsdos, CopiesBetweenTheFormatsThatItMakes) {
    const auto data = noise(30'001, 1);
    const auto source = disk("ldos", {{"A/DAT", data}});
    const auto two_sided = disk("5.25-inch");
    const auto tandys = disk("5.25-inch");
    boot({source, two_sided, tandys});
    EXPECT_THAT(dos("DIR :2"), HasSubstr("no directory"));
    dos(R"(FORMAT :2 (NAME="big",CYL=35,SIDES=2))");
    dos("FORMAT :3 (TRSDOS)");
    dos("VERIFY ON");
    dos("COPY A/DAT :2");
    dos("copy a/dat:2 to b/dat:3");
    EXPECT_THAT(dos("DIR :3 (A)"), HasSubstr("30001 bytes"));
    EXPECT_EQ(file(two_sided, "A/DAT"), data);
    EXPECT_EQ(file(tandys, "B/DAT"), data);
    EXPECT_EQ(volume(two_sided)->label(), "BIG");
    EXPECT_EQ(volume(tandys)->kind(), FileSystem::Kind::Trsdos13);
}

TEST_F(Trsdos, SpreadsAFileOverManyHolesAndFreesThemAll) {
    for (const auto* type : {"ldos", "trsdos"}) {
        Contents files;
        for (int index = 0; index < 11; ++index) {
            files.emplace_back(fmt::format("F{}/GAP", index), Bytes(700));
            files.emplace_back(fmt::format("F{}/KEP", index), noise(700, index));
        }
        const auto data = noise(20'000, 2);
        const auto target = disk(type, files);
        boot({target, disk("ldos", {{"BIG", data}})});
        dos("KILL */GAP:1");
        const auto free_before = volume(target)->free_bytes();
        boot({target, disk("ldos", {{"BIG", data}})});
        dos("COPY BIG:2 :1");
        EXPECT_EQ(file(target, "BIG"), data) << type;
        boot({target});
        dos("KILL BIG");
        EXPECT_EQ(volume(target)->free_bytes(), free_before) << type;
        EXPECT_EQ(volume(target)->files().size(), type == std::string{"ldos"} ? 13U : 11U);
        EXPECT_EQ(file(target, "F10/KEP"), noise(700, 10));
    }
}

TEST_F(Trsdos, LeavesNoHalfFileOnAFullDisk) {
    const auto target = disk("ldos", {{"FILL", Bytes(170'000)}});
    const auto free_before = volume(target)->free_bytes();
    boot({target, disk("ldos", {{"BIG", Bytes(20'000)}})});
    EXPECT_THAT(dos("COPY BIG :1"), HasSubstr("The disk is full"));
    EXPECT_EQ(file(target, "BIG"), std::nullopt);
    EXPECT_EQ(volume(target)->free_bytes(), free_before);
}

TEST_F(Trsdos, NamesTheCauseOfEachRefusal) {
    auto cut = trs80_cmd(" ds 600");
    cut.resize(300);
    boot({disk("ldos", {{"A", text("one")},
                        {"B", text("two")},
                        {"TEXT/CMD", text("words")},
                        {"CUT/CMD", cut},
                        {"LOW/CMD", trs80_cmd(" ret", 0x4800)}})});
    for (const auto& [command, answer] : std::vector<std::pair<std::string, std::string>>{
             {"NOTHING", "Program not found"},
             {"LIST C", "File not found"},
             {"LIST MUCHTOOLONG", "Bad file name"},
             {"DIR :2", "No disk in that drive"},
             {"DIR :9", "Bad drive"},
             {"DIR (WHAT)", "Bad parameter"},
             {"COPY A A", "onto itself"},
             {"RENAME A B", "of that name already"},
             {"KILL DIR/SYS:1", "belongs to the system"},
             {"KILL *", "needs its drive"},
             {"FORMAT :0", "holds the DOS"},
             {"DATE 13/01/84", "MM/DD/YY"},
             {"TEXT", "not a whole CMD program"},
             {"CUT", "not a whole CMD program"},
             {"LOW", "would load over the DOS"}}) {
        EXPECT_THAT(dos(command), HasSubstr(answer));
    }
    bench->command("FORMAT :1", "Erase them");
    bench->command("N", "unchanged");
    EXPECT_THAT(dos("LIST A"), HasSubstr("one"));
}

TEST_F(Trsdos, ObeysAScriptAtEachBootOfItsBackup) {
    const auto copy = disk("5.25-inch");
    boot({copy});
    dos("BACKUP :0 TO :1");
    start({copy});
    bench->expect("DOS Ready");
    bench->command("BUILD GO", "BREAK");
    bench->type("DATE 3/15/1984\r. A comment\rRENAME GO/JCL GONE\rDATE\r");
    bench->run("wait 1s\nkey break\nwait 5s");
    dos("AUTO DO GO");
    bench->run("reset");
    bench->expect("03/15/84\n");
    EXPECT_TRUE(file(copy, "GONE/JCL"));
}

TEST_F(Trsdos, DumpsLoadsAppendsAndHides) {
    const auto data = disk("ldos", {{"A", text("one\r")}, {"B", text("two\r")}});
    boot({data});
    dos("WORK :1");
    dos(":0");
    EXPECT_THAT(dos("WORK"), HasSubstr("is :0"));
    dos(":1");
    bench->run("poke 0x9000 1\npoke 0x9300 2");
    dos("DUMP PART (START=X'9000',END=X'9300')");
    bench->run("poke 0x9000 0\npoke 0x9300 0");
    dos("LOAD PART");
    EXPECT_EQ(bench->run("peek 0x9000\npeek 0x9300"), "01\n02\n");
    dos("APPEND B TO A");
    EXPECT_THAT(dos("LIST A (HEX)"), HasSubstr("6F 6E 65 0D 74 77 6F 0D"));
    dos("ATTRIB PART/CMD (INV)");
    EXPECT_THAT(dos("DIR :1"), Not(HasSubstr("PART")));
    EXPECT_THAT(dos("DIR :1 (I)"), HasSubstr("PART/CMD"));
    dos("MEMORY (HIGH=X'EFFF')");
    EXPECT_EQ(bench->run("peek 0x4411 2"), "FF EF\n");
}

TEST_F(Trsdos, FormatsAndFindsTheHardDisksPartitions) {
    const auto data = noise(20'000, 3);
    const auto drive = folder.write("work.hdv", blank_image("12meg", "hdv"));
    const Launch with_drive{.target = "", .hard_disks = {"0=" + drive}};
    boot({}, with_drive);
    dos("FORMAT :4 (CYL=70,HEADS=4,ABS)");
    boot({disk("ldos", {{"A", data}})}, with_drive);
    dos("COPY A :5");
    dos("COPY A:5 B:4");
    EXPECT_EQ(file(drive, "A", "2"), data);
    EXPECT_EQ(file(drive, "B", "1"), data);
}

TEST_F(Trsdos, AsksForItsDiskWhenThatIsGone) {
    boot();
    bench->run("insert 0 " + disk("ldos"));
    bench->command("LIB", "Put DOS in drive 0");
    bench->run("insert 0 " + system + "\nkey enter");
    bench->expect("RENAME");
}

TEST_F(Trsdos, GivesProgramsACommandTheDirectoryAndTheTimer) {
    boot({disk("ldos", {{"NOTE/TXT", text("a note\r")},
                        {"CALLS/CMD", trs80_cmd(R"(
        ld sp,0A000h
        ld de,task
        ld a,8
        call 403Dh
        ld hl,command
        call 429Ch
        ld hl,9000h
        ld bc,0100h
        call 4290h
        ld bc,1
        call 4419h
        jp 402Dh
command: db "LIST NOTE/TXT",13
task:   dw tick
tick:   ld hl,9100h
        inc (hl)
        ld a,(hl)
        cp 5
        call z,4046h
        ret)",
                                                0x8000)}})});
    bench->run("poke 0x9100 0");
    EXPECT_THAT(dos("CALLS"), HasSubstr("a note\nNOTE/TXT:1      CALLS/CMD:1"));
    EXPECT_THAT(bench->run("dump 0x9000 16"), HasSubstr("NOTE/TXT:1"));
    EXPECT_EQ(bench->run("peek 0x9010 6\npeek 0x902C"), "07 00 01 00 01 00\n2B\n");
    EXPECT_EQ(bench->run("peek 0x9100"), "05\n");
}

// Opening files

Bytes greeter_cmd() {
    return trs80_cmd(" ld hl,text\n call 4467h\n jp 402Dh\ntext: db 'GREETINGS',13");
}

TEST_F(Trsdos, IsBootedForAProgramThatCallsADosAndForNoOther) {
    const TempDir alone;
    EXPECT_THAT(opened_screen({alone.write("hello.cmd", greeter_cmd())}, "GREETINGS"),
                HasSubstr("Backplane DOS"));
    const auto plain = trs80_cmd(" ld hl,text\n call 21Bh\n jr $\ntext: db 'PLAIN',0CDh,'ED',13");
    EXPECT_THAT(opened_screen({alone.write("plain.cmd", plain)}, "PLAIN"),
                testing::AllOf(HasSubstr("PLAIN"), Not(HasSubstr("Backplane DOS"))));
}

TEST_F(Trsdos, SavesAProgramsFilesForDriveZeroOnItsOwnDisk) {
    const TempDir title;
    const auto program = title.write("saver.cmd", trs80_cmd(R"(
        ld de,file
        ld hl,7000h
        ld b,0
        call 4420h
        call 4439h
        call 4428h
        ld hl,text
        call 4467h
        jp 402Dh
text:   db "SAVED",13
file:   db "GAME/SAV:0",3
        ds 32)"));
    const auto finished = backplane({"run", program, "--write-back", "-e", "expect SAVED"});
    EXPECT_EQ(finished.status, 0) << finished.err;
    EXPECT_TRUE(exists(title.path("GAME.SAV")));
    EXPECT_FALSE(exists(title.path("DIR.SYS")));
}

TEST_F(Trsdos, ListsADataDiskOrStartsTheProgramThatIsNamed) {
    for (const auto* type : {"ldos", "trsdos"}) {
        const auto data = disk(type, {{"HELLO/CMD", greeter_cmd()}});
        EXPECT_THAT(opened_screen({data}, "HELLO/CMD"), HasSubstr("Drive :1"));
        EXPECT_THAT(opened_screen({data + "/hello"}, "GREETINGS"), HasSubstr("GREETINGS"));
    }
}

}  // namespace
}  // namespace bp::test

#include "core/platform/folders.hpp"
#include "media/convert/blank.hpp"
#include "media/filesystems/file_system.hpp"
#include "runtime/open/plan.hpp"
#include "tests/machines/mits3200/disks.hpp"
#include "tests/media/file/archives.hpp"
#include "tests/support/bench/bench.hpp"

#include <filesystem>

namespace bp::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

Bytes text_file(std::string_view text) {
    return {text.begin(), text.end()};
}

Names machines_of(const std::string& path) {
    return names_of(plan_for({.target = path}).machines);
}

TEST(ColourListings, OurSamplesOpenOnTheTandy1000) {
    for (const std::string name : {"chords", "colours", "web"}) {
        EXPECT_THAT(machines_of(source_path("machines/tandy1000/samples/" + name + ".bas")),
                    ElementsAre("tandy1000"));
    }
}

TEST(ColourListings, RunThereInEachDialectAndWithFiles) {
    const TempDir folder;
    for (const std::string line : {"A=6", "DEF FNA(X)=X+1:A=FNA(5)", "WHILE A<6:A=A+1:WEND",
                                   R"(OPEN "O",1,"N":PRINT#1,6:CLOSE:OPEN "I",1,"N":INPUT#1,A)"}) {
        SCOPED_TRACE(line);
        const auto listing = "10 " + line + "\n20 COLOR 14,1:PRINT \"IS\";A*7\n";
        Bench{{.target = folder.write("a.bas", listing)}}.expect("IS 42");
    }
}

struct RealFile {
    std::string_view name;
    std::string_view machine;
    /// What it shows once it has started.
    std::string_view text;
};

std::ostream& operator<<(std::ostream& out, const RealFile& file) {
    return out << file.name;
}

class RealSoftware : public testing::TestWithParam<RealFile> {};

TEST_P(RealSoftware, StartsFromItsFileAloneAlsoRenamedAndZipped) {
    const auto [name, machine, text] = GetParam();
    NEED_SOFTWARE(file, name);
    const TempDir folder;
    const auto zip = packed(Packer::Zip, {{"x.bin", contents(file)}});
    for (const auto& path :
         {folder.copy(file), folder.write("x.bin", contents(file)), folder.write("x.zip", zip)}) {
        EXPECT_THAT(machines_of(path), ElementsAre(machine));
        const auto run = backplane({"run", path, "-e", "expect " + quote_word(text)});
        EXPECT_EQ(run.status, 0) << path << ": " << run.err;
    }
}

constexpr auto real_files = std::to_array<RealFile>({
    {"mits3200/cpm22.dsk", "mits3200", "A>"},
    {"mits3200/altair-dos.dsk", "mits3200", "MEMORY SIZE"},
    {"mits3200/disk-basic.dsk", "mits3200", "MEMORY SIZE"},
    {"mits3200/wordstar.dsk", "mits3200", "A>"},
    {"mits3200/timeshare-basic.dsk", "mits3200", "RECONFIGURE"},
    {"mits3200/cpm3.dsk", "mits3200", "A>"},
    {"model3/ldos531.dsk", "model3", "Date"},
    {"model3/trsdos13.dsk", "model3", "Enter Date"},
    {"model3/newdos80.dsk", "model3", "Newdos/80 Ready"},
    {"model3/frehd-boot.dmk", "model3", "LOADING FREHD ROM"},
    {"model3/eliminat.cmd", "model3", "Adventure International"},
    {"model3/reargard.cmd", "model3", "to begin"},
    {"model3/tankzone.cmd", "model3", "Terry Gilman"},
    {"model3/scarfman.cas", "model3", "THE CORNSOFT GROUP"},
    {"model3/sstrek.cas", "model3", ",------*------,"},
    {"model3/mandelbrot.bas", "model3", "🬂🬂🬂🬂🬂🬂🬂🬂"},
    {"model3/original.rom", "model3", "Cass?"},
    {"model2-12meg/trsdos20a.imd", "model2-12meg", "Enter Date"},
    {"model2-12meg/lsdos631.dmk", "model2-12meg", "Date MM/DD/YY"},
    {"model2-12meg/lsdos631-hd.dmk", "model2-12meg", "Date MM/DD/YY"},
    {"tandy1000/freedos360.img", "tandy1000", "A:\\>"},
    {"tandy1000/msdos4.imd", "tandy1000", "Enter new date"},
});

INSTANTIATE_TEST_SUITE_P(Opening, RealSoftware, testing::ValuesIn(real_files),
                         [](const auto& info) { return join(split(info.param.name, "/.-"), "_"); });

class OpenedFile : public testing::Test {
protected:
    /// A 500-baud tape.
    std::string tape(std::string_view payload) const {
        Bytes file(255, 0x00);
        file.push_back(0xA5);
        file.insert(file.end(), payload.begin(), payload.end());
        return folder.write("tape", file);
    }

    TempDir folder;
    /// Writes "HI" at the top left of a Model III's screen, and stays there.
    std::string_view system_program{
        "\x55SAMPLE\x3C\x08\x00\x70\x21HI\x22\x00\x3C\x18\xFE\x96\x78\x00\x70", 23};
};

TEST_F(OpenedFile, BootsIfItIsADiskEvenInAGzipFile) {
    const auto path = folder.write("é ü.gz", packed(Packer::Gzip, {{"", mits_echo_disk()}}));
    Bench{{.target = path}}.expect("OK>");
}

TEST_F(OpenedFile, TakesTheFirstFreeDrive) {
    const auto data = folder.write("data", blank_image("cpm", "dsk"));
    Bench bench{{.target = data, .disks = {"0=" + folder.write("boot", mits_echo_disk())}}};
    bench.expect("OK>");
    EXPECT_EQ(bench.session().mounts().bay(Drive::Kind::Floppy, 1).path, data);
}

TEST_F(OpenedFile, IsLoadedWithSystemIfItIsAMachineCodeTape) {
    Bench bench{{.target = tape(system_program)}};
    bench.expect("*? SAMPLE", 1s);
    bench.run("wait 1s");
    EXPECT_EQ(bench.run("peek 0x3C00 2"), "48 49\n");
}

TEST_F(OpenedFile, StartsFromTapeAlthoughItLiesWhereTypingGoes) {
    using namespace std::string_view_literals;
    Bench bench{
        {.target = tape("\x55SAMPLE\x3C\x08\xE8\x42\x21HI\x22\x00\x3C\x18\xFE\x50\x78\xE8\x42"sv)}};
    bench.run("wait 1s");
    EXPECT_EQ(bench.run("peek 0x3C00 2"), "48 49\n");
}

TEST_F(OpenedFile, IsNamedIfItIsALevelITape) {
    using namespace std::string_view_literals;
    const auto path = tape("\x42\x00\x42\x03\x0A\x00\x0D\xE9"sv);
    EXPECT_THAT(error_of([&] { machines_of(path); }), HasSubstr("Level I BASIC"));
}

TEST_F(OpenedFile, StartsAtTheSegmentAndOffsetOfItsHexRecord) {
    const auto path = folder.write(
        "a.hex", ":020000021234B6\n:02010000EBFE14\n:0400000312340100B2\n:00000001FF\n");
    Bench bench{{.target = path, .machine = "tandy1000"}};
    const auto registers = bench.machine().cpu().registers();
    EXPECT_EQ(find_named(registers, "cs")->value, 0x1234);
    EXPECT_EQ(find_named(registers, "ip")->value, 0x0100);
}

TEST_F(OpenedFile, IsLevelIIBasicAlthoughOneLineHoldsMachineCode) {
    using namespace std::string_view_literals;
    const auto path =
        folder.write("a",
                     "\xFF\xF0\x43\x0A\x00\xB2\x37\x00\xF9\x43\x14\x00\xB2\x38:\x80\x00"
                     "\xFF\x43\x1E\x00\x11\x1C\x0E\xC9\x00\x00\x00"sv);
    Bench{{.target = path}}.expect(" 8\nREADY", 1s);
}

TEST_F(OpenedFile, IsLoadedWithCloadIfItIsABasicTape) {
    using namespace std::string_view_literals;
    Bench bench{
        {.target = tape("\xD3\xD3\xD3Q\xF3\x43\x0A\x00\xB2\x36\xCF\x37\x00\x00\x00\x00"sv)}};
    bench.expect(">RUN\n 42", 1s);
}

TEST_F(OpenedFile, IsReportedIfItIsATapeThatIsCutShort) {
    const Bench bench{{.target = tape(system_program.substr(0, 14))}};
    EXPECT_THAT(bench.notices(), ElementsAre(HasSubstr("did not load")));
}

TEST_F(OpenedFile, IsFoundAmongItsManualsIfItIsAListing) {
    const auto zip = packed(Packer::Zip, {{"README.TXT", text_file("How to play")},
                                          {"GAME.BAS", text_file("10 PRINT 6*7000\r\n")}});
    Bench{{.target = folder.write("game.zip", zip)}}.expect("42000", 1s);
}

TEST_F(OpenedFile, IsLoadedIfItIsIntelHexEvenInUtf16) {
    Bytes file{0xFF, 0xFE};
    for (const char letter : std::string_view{":03010000C3000138\r\n:00000001FF\r\n"}) {
        file.insert(file.end(), {low_byte(letter), 0});
    }
    Bench bench{{.target = folder.write("program", file), .machine = "mits3200"}};
    EXPECT_EQ(bench.run("peek 0x100 3"), "C3 00 01\n");
}

TEST_F(OpenedFile, IsADescriptorWhateverItsName) {
    Bench bench{{.target = folder.write("mine.txt", "extends = \"model3\"\n")}};
    bench.expect("READY");
}

TEST_F(OpenedFile, NeedsAChoiceIfTwoMachinesFit) {
    const auto path = folder.write("new", blank_image("5.25-inch", "dmk"));
    EXPECT_THAT(error_of([&] { const Bench bench{{.target = path}}; }),
                HasSubstr("fits several machines: model3, tandy1000"));
    Bench bench{{.target = path, .machine = "tandy1000"}};
    EXPECT_EQ(bench.machine().descriptor().name, "tandy1000");
}

TEST_F(OpenedFile, IsForTheModelIIIfItIsAHardDiskWithLongSectors) {
    EXPECT_THAT(machines_of(folder.write("a", blank_image("4x2x17x512", "hdv"))),
                ElementsAre("model2-12meg"));
    EXPECT_THAT(machines_of(folder.write("b", blank_image("4x2x32x256", "hdv"))),
                ElementsAre("model2-12meg", "model3"));
}

TEST_F(OpenedFile, RunsUnderTheUsersCpmIfItIsALooseProgram) {
    NEED_SOFTWARE(cpm, "mits3200/cpm22.dsk");
    NEED_SOFTWARE(program, "cpu/tst8080.com");
    const auto path = folder.write("my test.bin", contents(program));
    const auto disks = user_folder("disks");
    std::filesystem::create_directories(disks);
    write_file(disks + "/a-data-disk", blank_image("cpm", "dsk"));
    write_file(disks + "/system", contents(cpm));
    Bench bench{{.target = path}};
    std::filesystem::remove_all(disks);
    bench.expect("B>MYTEST");
    bench.expect("CPU IS OPERATIONAL");
}

TEST_F(OpenedFile, RunsUnderOurOwnSystemIfTheUserHasNone) {
    const auto program =
        pasmo(" org 100h\n ld de,text\n ld c,9\n jp 5\ntext: db 'NOTHING TO FIND$'");
    Bench{{.target = folder.write("hi.com", program)}}.expect("NOTHING TO FIND");
}

TEST_F(OpenedFile, RunsUnderDosWithTheOtherFilesOfItsArchive) {
    const auto program = nasm(R"(
        org 100h
        mov dx,text
        mov ah,9
        int 21h
        ret
text:   db "Loose and running$")");
    const auto zip = packed(Packer::Zip, {{"hi.com", program}, {"hi.txt", text_file("Beside it")}});
    for (const auto* name : {"tandy1000/freedos360.img", "tandy1000/msdos4.imd"}) {
        NEED_SOFTWARE(dos, name);
        Bench bench{{.target = folder.write("hi.zip", zip), .disks = {"0=" + dos}}};
        bench.expect("Loose and running");
        bench.run("wait 2s");
        bench.command("type hi.txt", "Beside it");
    }
}

class FolderAsDisk : public testing::Test {
protected:
    FolderAsDisk() { folder.write("Long notes.text", "From the host\r\n"); }
    Launch launch(const std::string& system) const {
        return {.target = system, .disks = {"1=" + folder.path()}};
    }

    TempDir folder;
};

TEST_F(FolderAsDisk, HoldsItsFilesUnderNamesThatTheGuestTakes) {
    for (const auto* machine : {"mits3200", "model3", "tandy1000"}) {
        Bench bench{launch(machine)};
        EXPECT_THAT(bench.notices(), ElementsAre(HasSubstr("is LONGNOTE.TEX on the disk")));
        const auto part = bench.session().mounts().bay(Drive::Kind::Floppy, 1).part;
        const auto image = drive_of(bench.machine(), part).medium()->encode().bytes;
        const auto disk = FileSystem::open({"disk", SharedBytes{image}});
        const auto file = disk->find("LONGNOTE.TEX");
        ASSERT_TRUE(file) << machine;
        EXPECT_THAT(as_text(disk->read(*file)), testing::StartsWith("From the host"));
    }
}

TEST_F(FolderAsDisk, IsReadByLdosAndByTrsdos) {
    for (const auto* name : {"model3/ldos531.dsk", "model3/trsdos13.dsk"}) {
        NEED_SOFTWARE(system, name);
        Bench bench{launch(system)};
        bench.type("01/01/90\r\r");
        bench.command("DIR :1", "LONGNOTE/TEX");
    }
}

TEST_F(FolderAsDisk, IsNotChangedByTheGuestAndTheUserIsTold) {
    NEED_SOFTWARE(cpm, "mits3200/cpm22.dsk");
    const TempDir other;
    Bench bench{launch(other.copy(cpm)), true};
    bench.expect("A>");
    bench.run("type \"ERA B:LONGNOTE.TEX\\r\"\nwait 5s");
    bench.session().finish();
    EXPECT_THAT(bench.notices().back(), HasSubstr("save it as an image"));
    EXPECT_TRUE(exists(folder.path("Long notes.text")));
}

TEST_F(FolderAsDisk, IsRefusedIfItDoesNotFitOrTwoNamesClash) {
    const auto refusal = [&] { return error_of([&] { const Bench bench{launch("tandy1000")}; }); };
    folder.write("big", Bytes(400'000));
    EXPECT_THAT(refusal(), HasSubstr("BIG"));
    folder.write("big", "small");
    folder.write("long_notes.tex", "again");
    EXPECT_THAT(refusal(), HasSubstr("both be LONGNOTE.TEX"));
}

}  // namespace
}  // namespace bp::test

#include "core/resources.hpp"
#include "tests/support/bench/bench.hpp"

namespace bp::test {
namespace {

using testing::HasSubstr;
using testing::Not;

Launch cpm_launch(const Names& disks) {
    Launch launch{.target = "mits3200"};
    for (const auto& disk : disks) {
        launch.disks.push_back(fmt::format("{}={}", launch.disks.size(), disk));
    }
    return launch;
}

void cpm_program(const TempDir& folder, std::string_view name, std::string_view source) {
    folder.write(name, pasmo(fmt::format(" org 100h\n{}", source)));
}

class Cpm : public testing::Test {
protected:
    /// Boots our system, with `files` on drive B.
    Bench& boot() {
        bench_.emplace(cpm_launch({system, files.path()}));
        bench_->expect("A>");
        return *bench_;
    }

    TempDir files;
    TempDir images;
    std::string system = images.write("system.dsk", resource("mits3200/cpm.dsk"));

private:
    std::optional<Bench> bench_;
};

TEST_F(Cpm, LeavesProgramsAtLeast58K) {
    files.write("a.txt", "a");
    auto& bench = boot();
    constexpr int first_free = 0x100;
    EXPECT_GE(std::stoi(bench.run("peek 7 1"), nullptr, 16) * 0x100 - first_free, 58 * 1024);
}

TEST_F(Cpm, GivesAProgramItsTailAndTwoFcbs) {
    cpm_program(files, "stop.com", " halt");
    auto& bench = boot();
    bench.type("b:stop c:ab*.x toolongname.text\r");
    bench.run("wait 5s");
    EXPECT_EQ(bench.run("peek 0x5C 13"), "03 41 42 3F 3F 3F 3F 3F 3F 58 20 20 00\n");
    EXPECT_EQ(bench.run("peek 0x6C 13"), "00 54 4F 4F 4C 4F 4E 47 4E 54 45 58 00\n");
    EXPECT_EQ(bench.run("peek 0x80 4"), "19 20 43 3A\n");
}

TEST_F(Cpm, RunsACommandThatAProgramLeavesForTheCommandProcessor) {
    files.write("next.txt", "chained");
    cpm_program(files, "chain.com", R"(
        ld hl,(1)
        ld de,7-1603h
        add hl,de
        ld de,line
copy:   ld a,(de)
        ld (hl),a
        inc de
        inc hl
        or a
        jp nz,copy
        ld l,a
        ld c,1
        jp (hl)
line:   db 13,"TYPE NEXT.TXT",0)");
    boot().command("b:chain", "chained\nB>");
}

TEST_F(Cpm, KeepsEachUsersFilesApart) {
    files.write("mine.txt", "user 0's text");
    auto& bench = boot();
    bench.command("user 3\rdir b:", "NO FILE");
    bench.command("pip b:ours.txt=b:mine.txt[g0]\rren b:kept.txt=ours.txt\rdir b:", "B: KEPT");
    bench.command("type b:kept.txt", "user 0's text");
    bench.command("user 0\rtype b:kept.txt", "B:KEPT.TXT?");
}

TEST_F(Cpm, SubmitsWithArgumentsAndFromAnotherSubmittedFile) {
    files.write("one.txt", "first ");
    files.write("two.txt", "second");
    files.write("outer.sub", "submit b:inner $2 $1\r\ntype b:both.txt\r\n");
    files.write("inner.sub", "pip b:both.txt=b:$2.txt,b:$1.txt");
    auto& bench = boot();
    bench.command("submit b:outer one two", "first second\nA>");
    bench.command("dir *.sub", "NO FILE");
}

TEST_F(Cpm, TheIobyteChoosesTheListDevice) {
    files.write("page.txt", "for the printer");
    auto& bench = boot();
    bench.command("pip lst:=b:page.txt\rstat lst:", "LPT:");
    EXPECT_THAT(bench.screen(), Not(HasSubstr("for the printer")));
    bench.command("stat lst:=tty:\rpip lst:=b:page.txt", "for the printer");
}

TEST_F(Cpm, ACopyThatDoesNotFitLeavesTheOldFile) {
    files.write("large.bin", Bytes(200'000, 1));
    files.write("old.txt", "still here");
    auto& bench = boot();
    bench.command("pip b:old.txt=b:large.bin", "The disk is full.", 200s);
    bench.command("type b:old.txt", "still here");
    bench.command("stat b:", "B: R/W, 98K free");
}

TEST_F(Cpm, ACopyLeavesAFileThatHasItsTemporaryName) {
    files.write("draft.txt", "rescued");
    auto& bench = boot();
    bench.command("b:\rpip text.$$$=draft.txt\rpip text.txt=text.$$$\rtype text.txt", "rescued");
    bench.command("stat text.$$$", "1 records");
}

TEST_F(Cpm, NamesADiskErrorAndComesBack) {
    files.write("keep.txt", "kept");
    auto& bench = boot();
    bench.command("e:", "BDOS error on E: no drive");
    bench.command(" c:", "BDOS error on C: no drive or disk");
    bench.command(" stat b:keep.txt $r/o", "records, read-only");
    bench.command("era b:keep.txt", "BDOS error on B: read-only file");
    bench.command(" type b:keep.txt", "kept");
}

TEST_F(Cpm, DoesNotWriteToADiskThatWasChangedUnderIt) {
    files.write("a.txt", "a");
    auto& bench = boot();
    bench.command("dir b:", "B: A");
    bench.run("insert 1 " + images.write("other.dsk", contents(system)));
    bench.command("save 1 b:new", "BDOS error on B: changed or read-only disk");
}

TEST_F(Cpm, FormatsADiskThatBootsAndThatTheHostReads) {
    files.write("note.txt", "carried over");
    const auto blank = images.write("blank.dsk", Bytes(contents(system).size()));
    {
        Bench bench{cpm_launch({system, files.path(), blank}), true};
        bench.command("format c: /s", "(Y/N)?");
        bench.type("y");
        bench.expect("Formatted.", 120s);
        bench.command("pip c:=b:*.*[v]\rdir c:", "C: NOTE");
    }
    EXPECT_THAT(backplane({"image", "get", blank, "NOTE.TXT", "-"}).out, HasSubstr("carried over"));
    Bench{cpm_launch({blank})}.command("type note.txt", "carried over");
}

TEST_F(Cpm, BasicRunsAListingAndSavesItAsText) {
    files.write("sum.bas", "10 for i=1 to 9:s=s+i:next\n20 ?\"sum\";s\n");
    auto& bench = boot();
    bench.command("basic b:sum", "sum 45\nREADY");
    bench.command("save \"copy\",a:?6*7", " 42");
    bench.command("system", "A>");
    bench.command("type copy.bas", "10 FOR I=1 TO 9:S=S+I:NEXT\n20 PRINT\"sum\";S");
}

TEST_F(Cpm, EveryCallGivesWhatRealCpmGives) {
    NEED_SOFTWARE(real, "mits3200/cpm22.dsk");
    const auto assembled =
        shell(fmt::format("pasmo -I {} {} {}", shell_word(source_path("firmware")),
                          shell_word(source_path("tests/systems/cpm_calls.asm")),
                          shell_word(files.path("calls.com"))));
    ASSERT_EQ(assembled.status, 0) << assembled.err;
    const auto steps = images.write("steps", R"(expect "A>"
type "b:\r"
expect "B>"
type "calls a:one*.x?z  two.longer three\r"
expect "Keys?"
wait 1s
type "kno\x18li\tx\b\bne\x01\bs\rabc"
expect "All calls made.\nB>" within 120s
)");
    const auto run = backplane({"compare", "mits3200,disk0=" + real, "mits3200,disk0=" + system,
                                "--disk", "1=" + files.path(), "--script", steps});
    EXPECT_EQ(run.status, 0) << run.out << run.err;
}

TEST_F(Cpm, SharesDisksWithRealCpmAndRunsItsTools) {
    NEED_SOFTWARE(original, "mits3200/cpm22.dsk");
    const auto real = images.write("real.dsk", contents(original));
    files.write("hello.mac",
                " lxi d,m\r\n mvi c,9\r\n jmp 5\r\nm: db 'linked ','well$'\r\n end\r\n");
    {
        Bench bench{cpm_launch({system, files.path(), real}), true};
        bench.command("c:m80 hello=b:hello", "No Fatal");
        bench.command("c:l80 hello,hello/n/e", "Bytes Free");
        bench.command("hello", "linked well");
    }
    Bench bench{cpm_launch({real, system})};
    bench.command("B:HELLO", "linked well");
}

/// Our system's floppy for the Model II, with `files` added.
std::string cpm_floppy(const TempDir& folder, const Names& files = {}) {
    auto image = folder.write("system.imd", resource("model2/cpm.imd"));
    for (const auto& file : files) {
        EXPECT_EQ(backplane({"image", "put", image, file}).status, 0);
    }
    return image;
}

TEST(CpmOnModel2, FormatsAFloppyThatBootsAndThatTheHostReads) {
    const TempDir folder;
    const auto system = cpm_floppy(folder, {folder.write("note.txt", "carried over")});
    const auto blank = folder.path("blank.imd");
    ASSERT_EQ(backplane({"image", "new", blank, "--type", "8-inch"}).status, 0);
    {
        Bench bench{{.target = "model2-12meg", .disks = {"0=" + system, "1=" + blank}}, true};
        bench.expect("A>");
        bench.command("format b: /s", "(Y/N)?");
        bench.type("y");
        bench.expect("Formatted.");
        bench.command("pip b:=note.txt[v]\rdir b:", "B: NOTE");
    }
    EXPECT_THAT(backplane({"image", "get", blank, "NOTE.TXT", "-"}).out, HasSubstr("carried over"));
    Bench bench{{.target = "model2-12meg", .disks = {"0=" + blank}}};
    bench.expect("A>");
    bench.command("type note.txt", "carried over");
}

TEST(CpmOnModel2, UsesTheHardDiskOnlyOnceItHasFormattedIt) {
    const TempDir folder;
    const auto system = cpm_floppy(folder, {folder.write("sum.bas", "10 ?6*7\r\n")});
    const auto hard = folder.path("hard.hdv");
    ASSERT_EQ(backplane({"image", "new", hard, "--type", "12meg"}).status, 0);
    Bench bench{{.target = "model2-12meg", .disks = {"0=" + system}, .hard_disks = {"0=" + hard}}};
    bench.expect("A>");
    bench.command("dir e:", "BDOS error on E: no drive");
    bench.command(" format e: /s", "(Y/N)?");
    bench.type("y");
    bench.expect("Formatted.", 120s);
    bench.command("pip e:=*.*[v]\rstat e:", "E: R/W, 81");
    bench.run("eject 0\nreset\nwait 3s");
    bench.command("basic sum", " 42\nREADY");
}

TEST(CpmOnModel2, BootsWhenAskedForAndRunsALooseProgram) {
    Bench{{.target = "model2-12meg", .system = true}}.command("dir", "A: BASIC");
    const TempDir folder;
    cpm_program(folder, "hello.com", " ld de,text\n ld c,9\n jp 5\ntext: db 'Loose, and run$'");
    Bench{{.target = folder.path("hello.com"), .machine = "model2-12meg"}}.expect("Loose, and run");
}

TEST(CpmOnModel2, TheScreenObeysAnsiAndAdm3aCodes) {
    const TempDir folder;
    const auto text =
        folder.write("show.txt", "\x1B[2J\x1B[1;3Hgone\x1B[2;2Hx\x1B=!$y\x1B[H\x1B[M\r\n");
    Bench bench{{.target = "model2-12meg", .disks = {"0=" + cpm_floppy(folder, {text})}}};
    bench.expect("A>");
    bench.command("type show.txt", " x  y\n\nA>");
    EXPECT_THAT(bench.screen(), testing::StartsWith(" x  y\n"));
}

}  // namespace
}  // namespace bp::test

// Our DOS, on the Tandy 1000.

#include "tests/support/property.hpp"
#include "tests/systems/dos_fixture.hpp"

namespace bp::test {
namespace {

using testing::HasSubstr;
using testing::Not;

TEST_F(Dos, AnswersCallsAsMsDos33Does) {
    put_program("CALLS.COM", "dos_calls.asm");
    run_batch("calls >out.txt");
    tool("fsck.fat -n after.img && mcopy -i after.img ::out.txt out.txt");
    EXPECT_EQ(dos_text(folder.path("out.txt")),
              dos_text(source_path("tests/systems/dos_calls.txt")));
}

TEST_F(Dos, Leaves560KFree) {
    put("ROOM.COM", nasm(R"(
        mov ax,[2]
        mov bx,cs
        sub ax,bx
        mov cl,6+3
        shr ax,cl
        mov ah,4Ch
        int 21h)"));
    // The exit code counts units of 8K.
    EXPECT_THAT(run_batch("room\nif errorlevel 70 echo enough\nif errorlevel 78 echo all"),
                testing::StartsWith("enough\nFINISHED"));
}

TEST_F(Dos, RunsIn128KWithoutDma) {
    run_batch("command /c copy a:command.com", {"memory.size=128K"});
    EXPECT_TRUE(saved("command.com") == as_text(resource("dos/command.com")));
}

TEST_F(Dos, CopiesToHighDensityDisks) {
    for (const std::string size : {"1200", "1440"}) {
        tool("mformat -C -f " + size + " -i b.img ::");
        run_batch("copy a:command.com", {"drive.high-density=true"});
        EXPECT_TRUE(saved("command.com") == as_text(resource("dos/command.com"))) << size;
        tool("rm after.img");
    }
}

TEST_F(Dos, RunsBatchFiles) {
    put("LAST.BAT", "echo FINISHED");
    put("INNER.BAT", "echo %0 %1\r\nshift\r\necho %1\x1A");
    EXPECT_THAT(run_batch(R"(set who=World
if %WHO%==World echo Hello, %who%
if not exist none.txt goto skip
echo wrong
:skip
for %%f in (i*.bat x) do call inner %%f y
last
echo wrong)"),
                testing::StartsWith("Hello, World\ninner INNER.BAT\ny\ninner x\ny\nFINISHED"));
}

TEST_F(Dos, RedirectsPipesAndCopies) {
    run_batch(R"(md sub
echo one>sub\a.txt
echo two>>sub\a.txt
copy sub\*.txt *.old
copy /b a.old+sub\a.txt both
ren *.old *.new
echo type both|command >piped
del sub\a.txt
rd sub)");
    EXPECT_EQ(tool("mdir -b -i after.img :: | sort"), "::/A.NEW\n::/BOTH\n::/PIPED\n");
    EXPECT_THAT(saved("piped"), HasSubstr("one\r\ntwo\r\none\r\ntwo\r\n"));
}

TEST_F(Dos, DoesNotEmptyAFileThatItHasYetToJoin) {
    put("HEAD", "head ");
    put("BODY", "body");
    // A first source that is missing cannot be lost, and batch files start a log in that way.
    EXPECT_THAT(run_batch("copy head+b:\\body body\ncopy /b log+head log\ncopy /b log+body log"),
                HasSubstr("is one of the files to be joined"));
    EXPECT_EQ(saved("body"), "body");
    EXPECT_EQ(saved("log"), "head body");
}

TEST_F(Dos, LosesNoClusterWhenTheDiskFills) {
    put("BIG", Bytes(200'000, 'x'));
    EXPECT_THAT(run_batch("copy big second"), HasSubstr("Insufficient disk space"));
    tool("fsck.fat -n after.img");
    EXPECT_EQ(tool("mdir -b -i after.img ::"), "::/BIG\n");
}

TEST_F(Dos, AsksAboutAnEmptyDriveAndNoticesANewDisk) {
    auto& bench = boot();
    put("LATER.TXT", "on the second disk");
    bench.command("a:", "A:\\>");
    bench.run("wait 3s\neject 1");
    bench.command("type b:later.txt", "Not ready reading drive B");
    bench.run("wait 1s\ninsert 1 " + folder.path("b.img"));
    bench.type("r");
    bench.expect("on the second disk");
}

TEST_F(Dos, CtrlCEndsAProgramAndOffersToEndItsBatchFile) {
    put("WAIT.COM",
        nasm("mov dl,'!'\n mov ah,2\n int 21h\n again: mov ah,8\n int 21h\n jmp again"));
    put("JOB.BAT", "@wait\r\n@echo went on\r\n");
    auto& bench = boot();
    bench.command("job", "!");
    bench.run("key ctrl+c");
    bench.expect("Terminate batch job (Y/N)?");
    bench.run("wait 1s");
    bench.command("yvol", "has no label");
    EXPECT_THAT(bench.screen(), Not(HasSubstr("went on")));
}

TEST_F(Dos, ObeysAnsiCodes) {
    put("CODES", "\x1B[2J\x1B[3;5H\x1B[1;31;44mX\x1B[0m\x1B[\"~\";\"ver\";13p");
    auto& bench = boot();
    bench.type("type codes\r");
    bench.run("wait 3s");
    EXPECT_EQ(bench.run("peek 0xB8148 2"), "58 1C\n");
    bench.type("~");
    bench.expect("compatible with DOS 3.30");
}

TEST_F(Dos, DrivesExpandedMemoryAndTheMouse) {
    put("CONFIG.SYS", "device = ems.sys\n", "a.img");
    put_program("CARDS.COM", "dos_cards.asm");
    auto& bench = boot({}, {"ems", "mouse"});
    bench.command("mouse", "The mouse is on COM1.");
    bench.command("cards", "E000 5678 1234 8A00 007D 0080 0080 FFFF 0002");
    bench.run("operate mouse.pointer-x 40\noperate mouse.pointer-y -40\nwait 1s");
    bench.run("operate mouse.pointer-buttons 1");
    bench.expect("0001 0168 0050 0028 FFD8");  // from the middle to 360, 80
}

TEST_F(Dos, KeepsFilesOnAnInstalledDriversDisk) {
    put("CONFIG.SYS", "DEVICE=B:RAM.SYS\r\n", "a.img");
    put_program("RAM.SYS", "dos_ram_disk.asm");
    run_batch("md c:sub\ncopy a:command.com c:sub\ncopy c:sub\\command.com copied");
    EXPECT_TRUE(saved("copied") == as_text(resource("dos/command.com")));
}

TEST_F(Dos, ComesBackFromBasic) {
    auto& bench = boot();
    bench.command("set kept=still here", "B:\\>");
    bench.command("basic", "READY");
    bench.command("print 6*7", " 42");
    bench.command("system", "B:\\>");
    bench.command("set", "KEPT=still here");
}

/// The parameter is the count of cylinders, which makes it FAT12, FAT16, or FAT16 above 32 MB.
class DosOnHardDisk : public Dos, public testing::WithParamInterface<int> {};
INSTANTIATE_TEST_SUITE_P(Cylinders, DosOnHardDisk, testing::Values(30, 100, 250));

TEST_P(DosOnHardDisk, BootsAndWritesWhatOthersRead) {
    constexpr int heads = 8;
    constexpr int track = 63;
    const int cylinders = GetParam();
    const int sectors = (cylinders * heads - 1) * track;
    const auto byte = [](int value) { return static_cast<std::uint8_t>(value); };
    const Bytes partition{0x80,
                          1,
                          1,
                          0,
                          6,
                          heads - 1,
                          track,
                          byte(cylinders - 1),
                          track,
                          0,
                          0,
                          0,
                          byte(sectors),
                          byte(sectors >> 8),
                          byte(sectors >> 16),
                          0};
    const auto master = resource("dos/master.bin");
    Bytes disk(master.begin(), master.end());
    std::ranges::copy(partition, disk.begin() + 0x1BE);
    folder.write("c.img", disk);
    for (const std::string name : {"volume.bin", "kernel.sys", "command.com"}) {
        folder.write(name, resource("dos/" + name));
    }
    const std::string volume = "c.img@@32256";
    tool(
        fmt::format("truncate -s {0} c.img && "
                    "mformat -i {1} -T {2} -h 8 -s 63 -H 63 -m 0xF8 -c 4 -B volume.bin :: && "
                    "mcopy -i {1} kernel.sys command.com ::",
                    (sectors + track) * 512, volume, sectors));
    const auto pattern = noise(150'001, 1);
    // The copy lands in the volume's last tenth.
    tool(fmt::format("truncate -s {} filler && mcopy -i {} filler ::", sectors * 460, volume));
    put("PATTERN", pattern, volume);

    Bench bench{{.target = "tandy1000", .hard_disks = {"0=" + folder.path("c.img")}}};
    bench.expect("C:\\>", 4s);
    bench.command("md sub\rcopy pattern sub", "1 File(s) copied");
    bench.run("save-media hard-disk 0 " + folder.path("after.img"));
    tool(
        "tail -c +32257 after.img >volume && fsck.fat -n volume && "
        "mtype -i volume ::sub/pattern | cmp - PATTERN");
}

}  // namespace
}  // namespace bp::test

// Our DOS beside real programs and other systems.

#include "tests/support/property.hpp"
#include "tests/systems/dos_fixture.hpp"

#include <nlohmann/json.hpp>

namespace bp::test {
namespace {

using testing::HasSubstr;

TEST_F(Dos, BuildsAProgramWithMasmAndLink) {
    NEED_SOFTWARE(masm, "tandy1000/masm.exe");
    NEED_SOFTWARE(link, "tandy1000/link.exe");
    put("MASM.EXE", contents(masm));
    put("LINK.EXE", contents(link));
    std::string source;
    for (const auto* line :
         {"pile segment stack", "dw 64 dup(?)", "pile ends", "code segment", "assume cs:code",
          "text db 'Made ', '0' + 6 * 7 / 10, '0' + 6 * 7 mod 10, 13, 10, '$'", "go: push cs",
          "pop ds", "mov dx,offset text", "mov ah,9", "int 21h", "mov ax,4C00h", "int 21h",
          "code ends", "end go"}) {
        source += fmt::format("{}\r\n", line);
    }
    put("MADE.ASM", source);
    EXPECT_THAT(run_batch("masm made;\nlink made;\nmade"), HasSubstr("Made 42"));
    tool("fsck.fat -n after.img");
}

TEST_F(Dos, WritesADiskThatFreeDosAndMtoolsReadAlike) {
    NEED_SOFTWARE(freedos, "tandy1000/freedos360.img");
    const auto pattern = noise(9'001, 1);
    put("PATTERN", pattern);
    // The copy fills a hole, and goes on beyond a later file.
    run_batch("md sub\necho x>hole\necho y>later\ndel hole\ncopy /b pattern+pattern sub\\twice");
    tool(
        "fsck.fat -n after.img && cat PATTERN PATTERN >wanted && "
        "mtype -i after.img ::sub/twice | cmp - wanted");

    Bench bench{
        {.target = "tandy1000", .disks = {"0=" + freedos, "1=" + folder.path("after.img")}}};
    bench.expect("A:\\>", 120s);
    bench.command("copy /b b:\\sub\\twice b:\\again\recho DONE%PATH%.", "\nDONE", 120s);
    bench.run("wait 3s\nsave-media 1 " + folder.path("read.img"));
    tool("mtype -i read.img ::again | cmp - wanted");
}

class LongDosBesideOthers : public Dos {
protected:
    /// The names of the results that `compare` shows to differ under another system.
    Names differences_from(const std::string& other) {
        put_program("CALLS.COM", "dos_calls.asm");
        const auto copy = folder.write("other.img", contents(other));
        for (const auto* disk : {"a.img", "other.img"}) {
            put("AUTOEXEC.BAT", "@echo off\r\nb:\r\necho STARTED\r\n", disk);
        }
        const std::string side = "tandy1000,drive.high-density=true,disk0=";
        const auto run =
            backplane({"compare", side + system, side + copy, "--json", "--disk",
                       "1=" + folder.path("b.img"), "--timeout", "200s", "-e", "expect STARTED",
                       "-e", "wait 1s", "-e", R"(type "calls\r")", "-e",
                       R"(expect "unknown function 0" within 120s)", "-e", "wait 1s"});
        const auto sides = nlohmann::json::parse(run.out).at("sides");
        const auto ours = split(sides.at(0).at("output").get<std::string>(), "\n");
        const auto theirs = split(sides.at(1).at("output").get<std::string>(), "\n");
        EXPECT_GE(ours.size(), 147U);
        EXPECT_EQ(ours.size(), theirs.size());
        Names names;
        for (std::size_t line = 0; line < std::min(ours.size(), theirs.size()); ++line) {
            if (ours[line] != theirs[line]) {
                names.emplace_back(trim(ours[line].substr(0, ours[line].rfind(' '))));
            }
        }
        EXPECT_EQ(run.status, names.empty() ? 0 : 1) << run.err;
        return names;
    }
};

TEST_F(LongDosBesideOthers, DiffersFromMsDosInNoResult) {
    NEED_SOFTWARE(msdos, "tandy1000/msdos33.img");
    EXPECT_THAT(differences_from(msdos), testing::IsEmpty());
}

TEST_F(LongDosBesideOthers, DiffersFromFreeDosAsTheManualSays) {
    NEED_SOFTWARE(freedos, "tandy1000/freedos360.img");
    EXPECT_THAT(differences_from(freedos),
                testing::ElementsAre("class and action", "read", "parse a wild name", "drive",
                                     R"(AB??????C)", "drive", "X", "version", "DPB's root sector"));
}

}  // namespace
}  // namespace bp::test

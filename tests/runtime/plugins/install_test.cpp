// What is installed, and the documents that must follow the code.

#include "core/platform/folders.hpp"
#include "tests/runtime/plugins/fixtures.hpp"

namespace bp::test {
namespace {

std::string source_text(const std::string& name) {
    return std::string{as_text(contents(source_path(name)))};
}

class Installed : public testing::Test {
protected:
    /// Installs, moves the prefix, and runs a script beside it with its programs on the path.
    Finished run(const std::string& script) const {
        return shell(fmt::format(R"(set -e
            cd {}
            cmake --install {} --component base --prefix first >&2
            mv first prefix
            PATH=$PWD/prefix/bin:$PATH
            {})",
                                 shell_word(folder.path()), shell_word(build_path("")), script));
    }

    TempDir folder;
};

class NewPlugin : public Installed, public testing::WithParamInterface<std::string> {};

TEST_P(NewPlugin, BuildsAgainstThePrefixAndAGuestWorksIt) {
    const auto result = run("backplane plugin new mine --kind " + GetParam() + R"(
        cmake -S mine -B mine/build -G Ninja -DCMAKE_PREFIX_PATH="$PWD/prefix"
        cmake --build mine/build
        ctest --test-dir mine/build --output-on-failure)");
    EXPECT_EQ(result.status, 0) << result.out << result.err;
    EXPECT_THAT(result.out, AllOf(HasSubstr("guest ..."), HasSubstr(" 0 tests failed")));
}

INSTANTIATE_TEST_SUITE_P(Kinds, NewPlugin,
                         testing::Values("port", "display", "disk", "sound", "cpu"),
                         [](const auto& kind) { return kind.param; });

TEST_F(Installed, AProjectsFirmwareIsAssembledIntoItsCode) {
    folder.write("CMakeLists.txt", R"(cmake_minimum_required(VERSION 3.16)
        project(two LANGUAGES C)
        find_package(Backplane REQUIRED)
        add_executable(two two.c)
        backplane_add_firmware(two z80_rom pasmo z80.asm)
        backplane_add_firmware(two x86_rom nasm x86.asm FLAGS -DVALUE=7))");
    folder.write("z80.asm", " halt\n");
    folder.write("x86.asm", "mov al,VALUE\n");
    folder.write("two.c", R"(#include <stdio.h>
        #include "z80_rom.h"
        #include "x86_rom.h"
        int main(void) { printf("%X %X %X", z80_rom[0], x86_rom[0], x86_rom[1]); })");
    const auto result = run(R"(cmake -S . -B build -G Ninja -DCMAKE_PREFIX_PATH="$PWD/prefix" >&2
        cmake --build build >&2
        build/two)");
    EXPECT_EQ(result.out, "76 B0 7") << result.err;
}

TEST_F(Installed, TheClockBuildsWithPkgConfigAndReplacesTheBundledOne) {
    const auto result = run(R"(backplane describe clock
        export PKG_CONFIG_PATH=prefix/lib/pkgconfig
        sed 's/Clock and calendar/My own/' prefix/share/doc/backplane/examples/clock.c >clock.c
        cc -shared -fPIC $(pkg-config --cflags backplane) clock.c -o clock.so
        backplane describe clock --plugin clock.so)");
    EXPECT_THAT(result.out, AllOf(HasSubstr("clock: Clock and"), HasSubstr("clock: My own")))
        << result.err;
}

TEST_F(Installed, TheManPageAndCompletionFollowTheCommandLine) {
    folder.write("complete.bash", R"(source prefix/share/bash-completion/completions/backplane
        try() { COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)); _backplane "$1"; echo "${COMPREPLY[*]}"; }
        try backplane plugin ''
        try backplane run tan
        try backplane run model3 --card orch
        try backplane run model3 --disk ''
        try backplane-qt --cont)");
    EXPECT_EQ(run("bash complete.bash").out, "new check\ntandy1000\norchestra90\n\n--control\n");
    for (const auto* other : {"zsh/vendor-completions/_backplane", "zsh/site-functions/_backplane",
                              "fish/vendor_completions.d/backplane.fish"}) {
        EXPECT_TRUE(exists(folder.path("prefix/share/") + other)) << other;
    }
    EXPECT_THAT(std::string{as_text(contents(folder.path("prefix/share/man/man1/backplane.1")))},
                AllOf(HasSubstr("backplane plugin check FILE"), HasSubstr("\\-\\-card TYPE"),
                      HasSubstr("rewind")));
}

TEST(PluginNew, KeepsWhatIsThereAndRefusesABadName) {
    const TempDir folder;
    folder.write("card", "mine");
    EXPECT_THAT(backplane({"plugin", "new", folder.path("card")}).err, HasSubstr("exists already"));
    EXPECT_THAT(backplane({"plugin", "new", folder.path("a card")}).err, HasSubstr("a-z"));
    EXPECT_THAT(backplane({"plugin", "new", folder.path("ram")}).err, HasSubstr("already a part"));
    EXPECT_THAT(backplane({"plugin", "new", folder.path("tv"), "--kind", "dispaly"}).err,
                HasSubstr("display"));
    EXPECT_EQ(files_in(folder.path(), ""), Names{folder.path("card")});
}

TEST(Docs, ThePartsReferenceIsUpToDate) {
    EXPECT_TRUE(backplane({"describe", "--markdown"}).out == source_text("docs/parts.md"))
        << "Run: build/bin/backplane describe --markdown > docs/parts.md";
}

TEST(Docs, TheTutorialShowsTheCompiledExample) {
    EXPECT_THAT(source_text("docs/plugins.md"),
                HasSubstr("```cpp\n" + source_text("sdk/template/display/card.cpp") + "```"));
}

}  // namespace
}  // namespace bp::test

#pragma once

#include "core/resources.hpp"
#include "tests/support/bench/bench.hpp"

namespace bp::test {

inline std::string dos_text(const std::string& path) {
    const auto bytes = contents(path);
    std::string text(bytes.begin(), bytes.end());
    std::erase(text, '\r');
    return text;
}

class Dos : public testing::Test {
protected:
    void SetUp() override {
        if (shell("test -x /usr/sbin/fsck.fat && command -v mformat").status != 0) {
            GTEST_SKIP() << "mtools or dosfstools is not installed";
        }
        tool("mformat -C -f 360 -i b.img ::");
    }

    /// Runs a shell command in the test's folder, and returns what it prints.
    std::string tool(const std::string& command) const {
        const auto finished =
            shell("PATH=$PATH:/usr/sbin; cd " + shell_word(folder.path()) + " && " + command);
        EXPECT_EQ(finished.status, 0) << command << '\n' << finished.out << finished.err;
        return finished.out;
    }

    void put(const std::string& name, ByteView bytes, const std::string& disk = "b.img") const {
        folder.write(name, bytes);
        tool("mcopy -o -i " + disk + " " + name + " ::");
    }

    void put(const std::string& name, std::string_view text,
             const std::string& disk = "b.img") const {
        put(name, as_bytes(text), disk);
    }

    void put_program(const std::string& name, const std::string& source) {
        put(name, nasm(dos_text(source_path("tests/systems/" + source))));
    }

    /// Boots, and goes to drive B.
    Bench& boot(const Names& settings = {}, const Names& cards = {}) {
        Launch launch{.target = "tandy1000"};
        launch.disks = {"0=" + system, "1=" + folder.path("b.img")};
        launch.settings = settings;
        launch.cards = cards;
        bench_.emplace(launch);
        bench_->expect("A:\\>");
        bench_->command("b:", "B:\\>");
        return *bench_;
    }

    /// Runs the lines as a batch file on drive A, and saves drive B as `after.img`.
    std::string run_batch(const std::string& lines, const Names& settings = {}) {
        put("RUN.BAT", "@echo off\ncls\n" + lines + "\necho FINISHED\n", "a.img");
        auto& bench = boot(settings);
        bench.command("run", "FINISHED", 200s);
        bench.run("save-media 1 " + folder.path("after.img"));
        return bench.screen();
    }

    /// A file of `after.img`, whose structure must be sound.
    std::string saved(const std::string& name) const {
        return tool("fsck.fat -n after.img >&2 && mtype -i after.img ::" + name);
    }

    TempDir folder;
    std::string system = folder.write("a.img", resource("dos/system.img"));

private:
    std::optional<Bench> bench_;
};

}  // namespace bp::test

#include "media/file/journal.hpp"
#include "media/file/media_file.hpp"
#include "runtime/load/loader.hpp"
#include "tests/runtime/files/writers.hpp"
#include "tests/support/bench/bench.hpp"
#include "tests/support/host_limits.hpp"

#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <filesystem>
#include <random>
#include <thread>

namespace bp::test {
namespace {

class GuestWrites : public testing::TestWithParam<std::size_t> {
protected:
    GuestWrites() {
        wait_for_firmware(session);
        session.run(100ms);
    }

    void start_writing() {
        session.mounts().insert(writer.kind, 0, path);
        load_program(session, program + writer.load_suffix);
    }
    /// Far more often than a Session does, so that most kills come in the middle of a save.
    Names run_and_save() {
        session.run(writer.save_interval);
        return session.mounts().flush();
    }

    /// Says through `pipe` when the file has first changed.
    [[noreturn]] void write_until_killed(int pipe) {
        alarm(30);
        start_writing();  // which undoes what the last kill cut short
        const auto before = stamp_of(path);
        while (stamp_of(path) == before) {
            run_and_save();
        }
        std::ignore = write(pipe, "!", 1);
        while (true) {
            run_and_save();
        }
    }

    void kill_while_writing(std::chrono::microseconds delay) {
        std::array<int, 2> ends{};
        ASSERT_EQ(pipe(ends.data()), 0);
        const auto child = fork();
        ASSERT_GE(child, 0);
        if (child == 0) {
            try {
                write_until_killed(ends[1]);
            } catch (const std::exception& error) {
                fmt::print(stderr, "{}\n", error.what());
                _exit(1);
            }
        }
        close(ends[1]);
        char mark = 0;
        EXPECT_EQ(read(ends[0], &mark, 1), 1) << "the guest never changed the file";
        close(ends[0]);
        std::this_thread::sleep_for(delay);
        kill(child, SIGKILL);
        int status = 0;
        waitpid(child, &status, 0);
        EXPECT_TRUE(WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL);
    }

    void expect_to_survive_kills(int kills) {
        constexpr unsigned longest_delay_us = 60'000;
        std::mt19937 random{static_cast<unsigned>(GetParam())};
        int drafts_seen = 0;
        for (int count = 0; count < kills; ++count) {
            // A tape is recorded from its start, so the old one would be the same.
            if (writer.kind == Drive::Kind::Tape) {
                std::filesystem::remove(Journal::path_for(path));
                write_file(path, blank);
            }
            kill_while_writing(std::chrono::microseconds{random() % longest_delay_us});
            ASSERT_EQ(fault(), "") << "after kill " << count;
            const auto others = files_beside();
            ASSERT_LE(others.size(), 1) << join(others);  // a draft or a journal
            ASSERT_THAT(others, testing::Each(testing::StartsWith(".backplane-")));
            drafts_seen += static_cast<int>(others.size());
        }
        RecordProperty("kills_during_a_save", drafts_seen);
    }

    std::string fault() const {
        return writer.fault_in(read_media(path), {"blank", SharedBytes{blank}});
    }
    Names files_beside() const {
        Names names;
        for (const auto& entry : std::filesystem::directory_iterator{folder.path()}) {
            if (entry.path() != path) {
                names.push_back(entry.path().filename());
            }
        }
        return names;
    }

    Writer writer = writers().at(GetParam());
    Bytes blank = writer.blank();
    TempDir folder;
    std::string path = folder.write("medium." + writer.name, blank);
    TempDir programs;
    std::string program = programs.write("program", writer.program());
    Bench bench{{.target = writer.machine}, true};
    Session& session = bench.session();
};
using LongGuestWrites = GuestWrites;

TEST_P(GuestWrites, LeaveEachSectorOldOrNewAfterAKill) {
    expect_to_survive_kills(2);
}

TEST_P(GuestWrites, LeaveEachSectorOldOrNewAtEverySave) {
    constexpr int versions = 5;
    start_writing();
    auto last = contents(path);
    for (int seen = 0; seen < versions;) {
        ASSERT_LT(session.now(), 60s) << "the guest has stopped changing the file";
        run_and_save();
        if (auto saved = contents(path); saved != last) {
            ASSERT_EQ(fault(), "") << "in version " << seen;
            last = std::move(saved);
            ++seen;
        }
    }
}

TEST_P(LongGuestWrites, LeaveEachSectorOldOrNewAfterEachOfAHundredKills) {
    expect_to_survive_kills(100);
}

TEST_P(GuestWrites, AreReportedAndKeptWhileTheDiskIsFull) {
    start_writing();
    session.mounts().flush();
    const auto before = contents(path);
    const auto at_exit = error_of([&] {
        const FullDisk full{16};
        while (run_and_save().empty() && session.now() < 60s) {
        }
        session.finish();
    });

    EXPECT_THAT(bench.notices(), testing::Contains(testing::HasSubstr(path + ": cannot write")));
    EXPECT_THAT(at_exit, testing::HasSubstr("Not everything was saved"));
    EXPECT_EQ(contents(path), before);
    EXPECT_THAT(files_beside(), testing::IsEmpty());
    session.finish();
    EXPECT_NE(contents(path), before);
    EXPECT_EQ(fault(), "");
}

std::string format_of_writer(const testing::TestParamInfo<std::size_t>& info) {
    return writers()[info.param].name;
}
INSTANTIATE_TEST_SUITE_P(, GuestWrites, testing::Range<std::size_t>(0, writers().size()),
                         format_of_writer);
INSTANTIATE_TEST_SUITE_P(, LongGuestWrites, testing::Range<std::size_t>(0, writers().size()),
                         format_of_writer);

}  // namespace
}  // namespace bp::test

#include "tests/cpus/family80/computer.hpp"

#include <random>

namespace bp::test {
namespace {

constexpr Time port_ready_at = 2500ms;
constexpr std::uint8_t port_ready = 0x01;
constexpr std::uint8_t port_flicker = 0x40;

/// Every port is a status with one bit that rises at a known time, and one that follows the clock.
class Waiter : public Computer {
public:
    Waiter(std::string_view type, const Bytes& program, bool skips)
        : Computer(type), status_("status", status_mapping(), 1) {
        status_.place(machine().bus("io"), 0, 0xFFFF, 1);
        load(0, program);
        if (!skips) {
            cpu().forgo(Shortcut::Polling);
        }
    }

    /// In uneven slices, with an interrupt and a write to 9000h on the way.
    std::vector<std::uint64_t> hashes(int slices) {
        std::vector<std::uint64_t> found;
        for (int slice = 1; slice <= slices; ++slice) {
            run(9973us + slice * 1us);
            if (slice % 40 == 0) {
                found.push_back(hash_of(machine().save()));
            }
            if (slice % 70 < 2) {
                drive("cpu.int", slice % 70 == 0);
            }
            if (slice == 220) {
                load(0x9000, Bytes{1});
            }
        }
        return found;
    }

    std::int64_t reads = 0;

private:
    static std::uint8_t status(Time now) {
        return low_byte((now >= port_ready_at ? port_ready : 0) |
                        (now / 7us % 2 == 0 ? port_flicker : 0));
    }
    Mapping status_mapping() {
        const auto read = [this](Offset, Time now) {
            ++reads;
            return status(now);
        };
        const auto quiet_read = [](Offset, std::uint8_t heeded, Time now) {
            const QuietRead quiet{status(now), now < port_ready_at ? port_ready_at : never};
            return (heeded & port_flicker) == 0 ? std::optional{quiet} : std::nullopt;
        };
        return {.read = read, .quiet_read = quiet_read};
    }

    Window status_;
};

/// Runs `body` until the port is ready, and then counts in DE how long ago that was.
Bytes waiting_program(std::string_view body) {
    return pasmo(fmt::format(R"(
        ld sp,8000h
        jp wait
        org 38h
        push hl
        ld hl,9100h
        inc (hl)
        pop hl
        ei
        ret
wait:   {}
        in a,(10h)
        and 1
        jp z,wait
after:  inc de
        jp after
)",
                             body));
}

/// How many of the port's reads are left, as a fraction, when the state is the same without them.
double reads_left(std::string_view type, std::string_view body) {
    const auto program = waiting_program(body);
    Waiter skipping{type, program, true};
    Waiter plain{type, program, false};
    EXPECT_EQ(skipping.hashes(280), plain.hashes(280)) << body;
    return static_cast<double>(skipping.reads) / static_cast<double>(plain.reads);
}

class PollingLoop : public testing::TestWithParam<const char*> {};
INSTANTIATE_TEST_SUITE_P(Family80, PollingLoop, testing::Values("i8080", "z80"));

TEST_P(PollingLoop, IsSkippedAndEndsAtTheSameInstant) {
    EXPECT_LT(reads_left(GetParam(), "nop"), 0.1);
}

TEST_P(PollingLoop, KeepsItsCountInARegisterOrInMemory) {
    EXPECT_LT(reads_left(GetParam(), "inc b"), 0.2);
    EXPECT_LT(reads_left(GetParam(), "push hl\n ld hl,9001h\n dec (hl)\n pop hl"), 0.2);
}

TEST_P(PollingLoop, KeepsACountThatIsTooLongToSkip) {
    reads_left(GetParam(), "ld hl,(9002h)\n inc hl\n ld (9002h),hl");
}

TEST_P(PollingLoop, TakesEachInterruptWhereItWouldHave) {
    EXPECT_LT(reads_left(GetParam(), "di\n nop\n ei"), 0.5);
    reads_left(GetParam(), "ei\n ld a,(9100h)\n ld c,a");
}

TEST_P(PollingLoop, NoticesAByteThatTheHostChanges) {
    EXPECT_LT(reads_left(GetParam(), "ld a,(9000h)\n or a\n jp nz,after"), 0.1);
}

TEST_P(PollingLoop, MayRewriteItsOwnCode) {
    reads_left(GetParam(), "ld a,($+8)\n xor 1\n ld ($+3),a\n inc b");
}

TEST_P(PollingLoop, RunsInFullIfItUsesABitThatFollowsTheClock) {
    EXPECT_EQ(reads_left(GetParam(), "in a,(10h)\n and 40h\n add a,c\n ld c,a"), 1.0);
}

TEST_P(PollingLoop, OfRandomInstructionsComesOutTheSame) {
    std::mt19937 random{1};
    for (int round = 0; round < 24; ++round) {
        std::string body = "ld sp,8000h\n ld hl,9200h";
        for (auto count = 1 + random() % 8; count > 0; --count) {
            const auto opcode = random() % 0x100;
            // Jumps lead into the zeros, and from there round to the start.
            body += fmt::format("\n db {}", opcode == family80::halt_opcode ? 0 : opcode);
        }
        reads_left(GetParam(), body + "\n db 0,0,0");
    }
}

TEST(Z80PollingLoop, KeepsTheRefreshCounter) {
    EXPECT_LT(reads_left("z80", "bit 0,(ix+5)\n neg"), 0.1);
    EXPECT_EQ(reads_left("z80", "ld a,r\n xor c\n ld c,a"), 1.0);
}

}  // namespace
}  // namespace bp::test

// When DRQ and INTRQ reach the host.

#include "tests/devices/wd1000/host.hpp"

#include <random>

namespace bp::test::twelve_meg {
namespace {

using Times = std::vector<Time>;

/// Notes the end of each instruction that sets DRQ or INTRQ.
class LatchWatcher : public CpuObserver {
public:
    explicit LatchWatcher(Host& host)
        : strobes_(ByteView{host.rig().machine().roms().at("microcode")}.last(wd1000::prom_words)) {
        host.rig().part<N8x300>("microcontroller").observe(this);
    }

    bool before_instruction(Cpu& cpu) override {
        constexpr unsigned set_drq = 1;
        constexpr unsigned set_intrq = 3;
        const auto strobe = strobes_[cpu.pc() % wd1000::prom_words] & 7U;
        if (strobe == set_drq || strobe == set_intrq) {
            (strobe == set_drq ? drq : intrq).push_back(cpu.now() + 250ns);
        }
        return true;
    }

    Times drq;
    Times intrq;

private:
    ByteView strobes_;
};

void note_rises(Host& host, const std::string& pin, Times& times) {
    host.rig().watch("hard-disk-controller." + pin, [&times](std::uint32_t level, Time now) {
        if (level != 0) {
            times.push_back(now);
        }
    });
}

ON_EACH_MICROCODE(Wd1000Requests);

TEST_P(Wd1000Requests, RiseAtTheEndOfTheInstructionThatSetsThem) {
    for (const auto code : {Read, Seek, Restore}) {
        const auto work = [&](Host& host) {
            host.aim({.cylinder = 2, .sector = 5});
            host.out(CommandRegister, code);
            host.rig().run(100ms);
        };
        // One board is watched from inside, which also keeps it awake, and one from its pins.
        Host inside;
        LatchWatcher strobes{inside};
        work(inside);
        inside.rig().machine().catch_up();

        Times drq;
        Times intrq;
        Host outside;
        note_rises(outside, "drq", drq);
        note_rises(outside, "intrq", intrq);
        work(outside);
        EXPECT_EQ(intrq.size(), 1);
        EXPECT_EQ(intrq, strobes.intrq);
        EXPECT_EQ(drq.size(), code == Read ? 1 : 0);
        EXPECT_EQ(drq, strobes.drq);
    }
}

/// A forecast that was too long would show as a rise at a time when no instruction set the latch.
TEST_P(Wd1000Requests, RiseOnTimeAfterAWriteAndWithOtherMicrocode) {
    std::size_t rises = 0;
    for (unsigned seed = 0; seed < 20; ++seed) {
        std::mt19937 random{seed};
        auto microcode = Host{}.rig().machine().roms().at("microcode");
        for (unsigned count = 0; count < 2 * seed; ++count) {
            microcode[random() % microcode.size()] ^= low_byte(1U << random() % 8);
        }
        Host inside{small_disk(), "", {{"microcode", microcode}}};
        Host outside{small_disk(), "", {{"microcode", microcode}}};
        LatchWatcher strobes{inside};
        Times intrq;
        note_rises(outside, "intrq", intrq);
        for (const auto code : {Write, Read}) {
            for (auto* host : {&inside, &outside}) {
                host->aim({.cylinder = 1, .sector = 3});
                host->out(CommandRegister, code);
                for (int count = 0; code == Write && count < 512; ++count) {
                    host->out(Data, low_byte(count));
                }
                intrq.clear();
                host->rig().run(40ms);
                host->rig().machine().catch_up();
            }
            EXPECT_THAT(intrq, testing::IsSubsetOf(strobes.intrq)) << seed;
            rises += intrq.size();
        }
    }
    EXPECT_GT(rises, 10);
}

TEST_P(Wd1000Requests, AHostThatFollowsDrqTakesASectorInAboutAMillisecond) {
    Host host;
    const auto data = pattern(512, 6);
    host.write({}, data);
    host.out(CommandRegister, ReadForDma);
    host.rig().run(2 * revolution);

    const auto start = host.rig().now();
    Bytes got;
    while (!host.intrq() && host.rig().now() - start < 100ms) {
        if (host.drq()) {
            got.push_back(host.rig().in(Data));
        }
        host.rig().run(250ns);
    }
    EXPECT_EQ(got, data);
    EXPECT_LT(host.rig().now() - start, 2ms);
}

TEST(Wd1000Forecast, CountsTheShortestWayThroughJumpsBranchesAndTables) {
    const std::vector<std::pair<std::uint16_t, bool>> words{
        {0xA104, false},  // 0: NZT R1 to 4
        {0x0000, false},  // 1
        {0x0000, false},  // 2
        {0xE003, false},  // 3: JMP 3
        {0x9726, false},  // 4: XEC 6 + one bit of a port
        {0xE003, false},  // 5: JMP 3
        {0x0000, false},  // 6: run by the XEC, it is followed by 5
        {0xE009, false},  // 7: JMP 9
        {0x0000, true},   // 8: beyond the table
        {0x0000, false},  // 9
        {0xE003, true},   // 10
    };
    std::vector<wd1000::RequestForecast::Word> program;
    program.reserve(words.size());
    for (const auto& [word, raises] : words) {
        const auto address = static_cast<unsigned>(program.size());
        program.push_back({n8x300::Instruction::decode(word, address), raises});
    }
    const wd1000::RequestForecast forecast{program};
    EXPECT_EQ(forecast.from(10), 1);
    EXPECT_EQ(forecast.from(4), 4);
    EXPECT_EQ(forecast.from(0), 5);
    EXPECT_EQ(forecast.from(1), wd1000::RequestForecast::horizon);

    program[0].jumps = false;
    EXPECT_EQ(wd1000::RequestForecast{program}.from(0), wd1000::RequestForecast::horizon);
    program[0].jumps = true;
    EXPECT_EQ(wd1000::RequestForecast{program}.from(0), 5);
}

}  // namespace
}  // namespace bp::test::twelve_meg

#include "tests/cpus/i8088/computer.hpp"

#include <random>

namespace bp::test {
namespace {

using testing::ElementsAre;

/// How many bytes after it an instruction can overwrite to no effect. Programs tell the two chips
/// apart like this.
unsigned stale_bytes(std::string_view type) {
    Computer86 computer{type};
    computer.start(R"(
        push cs
        pop es
        std
        mov di,last
        mov cx,8
        mov al,90h
        align 2
        rep stosb
        times 7 inc dx
        last: inc dx
        hlt)");
    computer.run_to_halt();
    return computer.reg("dx");
}

TEST(I8088BusUnit, TheQueueHoldsFourBytesOnThe8088AndSixOnThe8086) {
    EXPECT_EQ(stale_bytes("i8088"), 4);
    EXPECT_EQ(stale_bytes("i8086"), 6);
}

TEST(I8088BusUnit, AJumpEmptiesTheQueue) {
    Computer86 computer{"i8088"};
    computer.start("mov byte [cs:next],42h\njmp short next\nnext: nop\nhlt");
    computer.run_to_halt();
    EXPECT_EQ(computer.reg("dx"), 1);
}

TEST(I8088BusUnit, PopCsRunsOnThroughTheQueueIntoTheNewSegment) {
    Computer86 computer{"i8088"};
    computer.start("mov ax,3000h\npush ax\naad\ndb 0Fh\ntimes 20 inc dx");
    computer.rig.load(0x30000, Bytes(20, 0xF4));
    computer.run_to_halt();
    EXPECT_EQ(computer.reg("cs"), 0x3000);
    EXPECT_EQ(computer.reg("dx"), 3);  // the rest of a full queue
}

/// The clocks that 100 two-clock instructions of one byte take, once the queue has settled.
Cycles clocks_of_short_instructions(std::string_view type, std::string_view memory = {}) {
    Computer86 computer{type, memory};
    computer.start("times 300 inc ax");
    computer.steps(20);
    const auto start = computer.cpu.cycles();
    computer.steps(100);
    return computer.cpu.cycles() - start;
}

TEST(I8088BusUnit, FetchingSetsThePaceOfShortInstructions) {
    EXPECT_EQ(clocks_of_short_instructions("i8088"), 400);
    EXPECT_EQ(clocks_of_short_instructions("i8086"), 200);
}

TEST(I8088BusUnit, WaitStatesCountOnceInEachBusCycle) {
    EXPECT_EQ(clocks_of_short_instructions("i8088", "wait-states = 2"), 100 * (4 + 2));
    EXPECT_EQ(clocks_of_short_instructions("i8086", "wait-states = 2"), 50 * (4 + 2));
}

TEST(I8088BusUnit, PortWaitStatesCountInEachCycleForAPort) {
    const auto clocks = [](std::string_view options) {
        Computer86 computer{"i8088", "", options};
        computer.start("in ax,dx\nout dx,al\nmov ax,[0]\nhlt");
        computer.run_to_halt();
        return computer.cpu.cycles();
    };
    EXPECT_EQ(clocks("io-wait-states = 5") - clocks(""), 3 * 5);
}

TEST(I8088BusUnit, RefreshTakesItsShareOfABusyBus) {
    Computer86 computer{"i8088"};
    computer.start("times 3000 inc ax");
    computer.rig.drive("cpu.refresh-period", 72);
    computer.steps(20);
    const auto start = computer.cpu.cycles();
    computer.steps(100 * 17);  // of every 18 bus cycles, 17 are left for fetches
    EXPECT_EQ(computer.cpu.cycles() - start, 100 * 72);
}

TEST(I8088BusUnit, RefreshCostsNothingWhileTheBusIsIdle) {
    const auto clocks = [](unsigned period) {
        Computer86 computer{"i8088"};
        computer.start("mov cl,250\nshl ax,cl\nnop");
        computer.rig.drive("cpu.refresh-period", period);
        computer.steps(2);
        return computer.cpu.cycles();
    };
    EXPECT_EQ(clocks(72), clocks(0));
}

TEST(I8088BusUnit, FollowsTheCaptureOfAnAmd8088) {
    // The sample in the README of SingleStepTests/8088.
    Computer86 computer{"i8088"};
    computer.start("add [bp+di-64h],cl\ntimes 8 nop");
    computer.fill_queue(Bytes{0x00, 0x4B, 0x9C, 0x90});
    computer.start_trace();
    EXPECT_EQ(computer.step(), 28);
    EXPECT_THAT(computer.trace,
                ElementsAre(BusCycle{2, "CODE", 0x10004}, BusCycle{6, "CODE", 0x10005},
                            BusCycle{10, "CODE", 0x10006}, BusCycle{14, "MEMR", 0xFF9C},
                            BusCycle{25, "MEMW", 0xFF9C}));
}

TEST(I8088BusUnit, AWordGoesToTwoPortsLowHalfFirst) {
    Computer86 computer{"i8088"};
    std::vector<std::pair<Offset, unsigned>> written;
    Window ports{"ports",
                 {.write = [&](Offset port, std::uint8_t value,
                               Time) { written.emplace_back(port, value); }},
                 2};
    ports.place(computer.cpu.io(), 0x3D4, 0x3D5, 0);
    computer.start("mov dx,3D4h\nmov ax,1234h\nout dx,ax\nhlt");
    computer.run_to_halt();
    EXPECT_THAT(written, ElementsAre(std::pair{0U, 0x34U}, std::pair{1U, 0x12U}));
}

/// Random bytes make a program that uses every instruction, prefix and trap, and overwrites
/// itself. It is restarted elsewhere now and then, as it soon falls into a loop.
class RandomProgram {
public:
    static constexpr Time burst = std::chrono::milliseconds{3};
    static constexpr int bursts = 300;

    explicit RandomProgram(std::string_view type, std::string_view memory = {})
        : computer(type, memory) {
        Bytes bytes(computer.cpu.memory().last_address() + 1);
        for (auto& byte : bytes) {
            byte = low_byte(random_());
        }
        computer.rig.load(0, bytes);
    }

    void run_burst(Time slice = burst) {
        const auto end = computer.rig.now() + burst;
        computer.cpu.jump(static_cast<Address>(random_()) & computer.cpu.memory().last_address());
        const auto refresh_period = static_cast<unsigned>(random_() % 100);
        computer.rig.drive("cpu.refresh-period", random_() % 2 == 0 ? 0 : refresh_period);
        // With the data in the code's segment and DI near IP, stores hit the queue.
        computer.cpu.set_register("es", computer.reg("cs"));
        computer.cpu.set_register("ds", computer.reg("cs"));
        computer.cpu.set_register("di", computer.reg("ip") + static_cast<unsigned>(random_() % 16));
        while (computer.rig.now() < end) {
            computer.rig.machine().run_until(std::min(end, computer.rig.now() + slice));
        }
    }

    State processor_state() const {
        State state;
        auto saver = StateVisitor::saving_to(state);
        computer.cpu.visit(saver);
        return state;
    }

    Computer86 computer;

private:
    std::mt19937 random_{8088};
};

void expect_same_runs(RandomProgram& whole, RandomProgram& other, Time slice) {
    for (int count = 0; count < RandomProgram::bursts; ++count) {
        whole.run_burst();
        other.run_burst(slice);
        ASSERT_EQ(whole.processor_state(), other.processor_state()) << "in burst " << count;
    }
    EXPECT_GT(whole.computer.cpu.instructions(), 10'000);
    EXPECT_EQ(hash_of(whole.computer.rig.machine().save()),
              hash_of(other.computer.rig.machine().save()));
}

TEST(I8088BusUnit, WatchedMemoryTakesTheLongWayToTheSameState) {
    for (const auto* type : {"i8088", "i8086"}) {
        RandomProgram direct{type};
        RandomProgram watched{type};
        watched.computer.start_trace();
        expect_same_runs(direct, watched, RandomProgram::burst);
    }
}

TEST(I8088BusUnit, RememberedTimingLeadsToTheSameState) {
    for (const auto* memory : {"", "wait-states = 1", "wait-states = 8", "wait-states = 9"}) {
        RandomProgram quick{"i8088", memory};
        RandomProgram plain{"i8088", memory};
        plain.computer.cpu.forgo(Shortcut::Code);
        plain.computer.cpu.forgo(Shortcut::Polling);
        expect_same_runs(quick, plain, RandomProgram::burst);
    }
}

TEST(I8088BusUnit, PassingOverAPollingLoopLeadsToTheSameState) {
    for (const unsigned refresh_period : {0U, 72U, 76U}) {
        Computer86 quick{"i8088"};
        Computer86 plain{"i8088"};
        plain.cpu.forgo(Shortcut::Polling);
        for (auto* computer : {&quick, &plain}) {
            computer->start(R"(
                again: call look
                jz again
                hlt
                look: inc byte [501h]
                cmp byte [500h],0
                ret)");
            computer->rig.drive("cpu.refresh-period", refresh_period);
        }
        for (int count = 0; count < 50; ++count) {
            quick.rig.run(97ms);
            plain.rig.run(97ms);
            ASSERT_EQ(hash_of(quick.rig.machine().save()), hash_of(plain.rig.machine().save()));
        }
        quick.rig.load(0x500, Bytes{1});
        quick.rig.run(1ms);
        EXPECT_TRUE(quick.cpu.halted());
    }
}

TEST(I8088BusUnit, CuttingARunIntoSlicesChangesNothing) {
    for (const auto* type : {"i8088", "i8086"}) {
        RandomProgram whole{type};
        RandomProgram sliced{type};
        expect_same_runs(whole, sliced, std::chrono::microseconds{7});
    }
}

TEST(I8088BusUnit, SlowMemorySeesTheSameAccessesAtTheSameTimesInSlices) {
    RandomProgram whole{"i8088", "wait-states = 3"};
    RandomProgram sliced{"i8088", "wait-states = 3"};
    whole.computer.start_trace();
    sliced.computer.start_trace();
    expect_same_runs(whole, sliced, Time{1});
    EXPECT_TRUE(whole.computer.trace == sliced.computer.trace);
}

TEST(I8088BusUnit, ASnapshotResumesAfterAnyStep) {
    constexpr std::string_view program = R"(
        mov byte [cs:patch],90h
        patch: inc dx
        mov di,500h
        mov cx,3
        cs rep movsw
        mul di
        hlt)";
    for (const auto* type : {"i8088", "i8086"}) {
        Computer86 original{type};
        original.start(program);
        std::vector<State> snapshots;
        while (!original.cpu.halted()) {
            snapshots.push_back(original.rig.machine().save());
            original.step();
        }
        const auto expected = hash_of(original.rig.machine().save());
        for (const auto& snapshot : snapshots) {
            Computer86 copy{type};
            copy.rig.machine().restore(snapshot);
            copy.run_to_halt();
            EXPECT_EQ(hash_of(copy.rig.machine().save()), expected);
        }
    }
}

TEST(I8088BusUnit, RejectsASnapshotWithAnImpossibleQueue) {
    Computer86 computer{"i8088"};
    for (const auto& [field, value] :
         {std::pair{"cpu.queue.length", 5}, std::pair{"cpu.bus.fetching", 0}}) {
        auto state = computer.rig.machine().save();
        state.at(field) = value;
        EXPECT_THAT(error_of([&] { computer.rig.machine().restore(state); }),
                    testing::HasSubstr(field));
    }
}

}  // namespace
}  // namespace bp::test

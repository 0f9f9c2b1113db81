// What the 8080 and the Z-80 do alike.

#include "cpus/family80/idioms.hpp"
#include "cpus/i8080/i8080.hpp"
#include "tests/cpus/family80/computer.hpp"

#include <random>

namespace bp::test {
namespace {

class Family80 : public testing::TestWithParam<const char*> {};
INSTANTIATE_TEST_SUITE_P(Each, Family80, testing::Values("i8080", "z80"),
                         [](const auto& each) { return each.param; });

/// Halts, counts interrupts, and calls across a page boundary that splits an operand.
constexpr std::string_view busy_program = R"(
        ld sp,8000h
again:  ei
        halt
        call work
        jp again
        org 38h
        inc de
        ret
        org 0FCh
work:   ld b,9
more:   ld (4000h),hl
        add hl,de
        ei
        out (1),a
        dec b
        jp nz,more
        ret
)";

/// Runs to `end` in slices, with `int` asserted for part of each millisecond.
void run_with_interrupts(Computer& computer, Time end, Time slice) {
    constexpr Time phase = 500us;
    for (auto next = (computer.now() / phase + 1) * phase; next <= end; next += phase) {
        computer.drive("cpu.int", next / phase % 2 == 0 ? 1 : 0);
        while (computer.now() < next) {
            computer.machine().run_until(std::min(next, computer.now() + slice));
        }
    }
}

TEST_P(Family80, TakesNoInterruptUntilTheInstructionAfterEi) {
    Computer computer{GetParam(), " ld sp,8000h\n nop\n ei\n inc b\n inc b\n org 38h\n halt"};
    computer.drive("cpu.int", 1);
    computer.run(1ms);
    EXPECT_EQ(computer.get("bc"), 0x0100);
    EXPECT_EQ(computer.word_at(0x7FFE), 6);
    EXPECT_EQ(computer.get("pc"), 0x39);
}

TEST_P(Family80, EiThenDiLetsNoInterruptIn) {
    Computer computer{GetParam(), " ei\n ei\n di\n halt"};
    computer.drive("cpu.int", 1);
    computer.run(1ms);
    EXPECT_EQ(computer.get("pc"), 4);
    EXPECT_TRUE(computer.cpu().halted());
}

TEST_P(Family80, InteFollowsEiDiAnInterruptAndReset) {
    Computer computer{GetParam(), " ei\n di\n ei\n nop\n org 38h\n ei"};
    std::vector<std::uint32_t> levels;
    computer.watch("cpu.inte", [&](std::uint32_t level, Time) { levels.push_back(level); });
    computer.drive("cpu.int", 1);
    computer.step(6);
    computer.machine().reset();
    EXPECT_THAT(levels, testing::ElementsAre(1, 0, 1, 0, 1, 0));
    EXPECT_EQ(computer.get("pc"), 0);
}

TEST_P(Family80, RunsARestartFromTheAcknowledgeBusAndReturnsPastTheHalt) {
    Computer computer{GetParam(), " ld sp,8000h\n ei\n halt"};
    computer.run(1ms);
    EXPECT_TRUE(computer.cpu().halted());
    computer.vector_bytes = {0xD7};
    computer.drive("cpu.int", 1);
    EXPECT_FALSE(computer.cpu().halted());
    computer.step();
    EXPECT_EQ(computer.get("pc"), 0x10);
    EXPECT_EQ(computer.word_at(0x7FFE), 5);
}

TEST_P(Family80, RunsAThreeByteCallFromTheAcknowledgeBus) {
    Computer computer{GetParam(), " ld sp,8000h\n ei\n nop"};
    computer.vector_bytes = {0xCD, 0x34, 0x12};
    computer.drive("cpu.int", 1);
    computer.step(4);
    EXPECT_EQ(computer.get("pc"), 0x1234);
    EXPECT_EQ(computer.word_at(0x7FFE), 5);
    EXPECT_EQ(computer.cpu().instructions(), 4);
}

TEST_P(Family80, AnInterruptRaisedByAnAccessIsTakenAfterThatInstruction) {
    Computer computer{GetParam(), " ld sp,8000h\n ei\n nop\n in a,(0)\n nop\n org 38h\n halt"};
    computer.on_input = [&](Address, Time) -> std::uint8_t {
        computer.drive("cpu.int", 1);
        return 0;
    };
    computer.run(1ms);
    EXPECT_EQ(computer.word_at(0x7FFE), 7);
}

TEST_P(Family80, WaitStatesLengthenEachMemoryCycle) {
    Computer computer{GetParam(), " nop\n ld (4000h),hl", 2};
    EXPECT_THAT(computer.timings(2), testing::ElementsAre(4 + 2, 16 + 5 * 2));
}

TEST_P(Family80, ADeviceCanHoldAnAccessUntilItIsReady) {
    Computer computer{GetParam(), " in a,(0)"};
    computer.on_input = [&](Address, Time) -> std::uint8_t {
        computer.ports().wait_until(100us);
        return 0x42;
    };
    EXPECT_EQ(computer.step(), 100 + 2);
    EXPECT_EQ(computer.get("a"), 0x42);
}

TEST_P(Family80, TheNextFetchComesFromABankThatAnAccessSwitchedIn) {
    Computer computer{GetParam(), " in a,(0)\n ld b,1\n halt"};
    auto bank = pasmo(" in a,(0)\n ld b,2\n halt");
    bank.resize(Bus::page_size);
    Window window{"bank", {.memory = bank}, Bus::page_size};
    computer.on_input = [&](Address, Time) -> std::uint8_t {
        window.place(computer.cpu().memory(), 0, Bus::page_size - 1, 1);
        return 0;
    };
    computer.run(1ms);
    EXPECT_EQ(computer.get("bc"), 0x0200);
}

TEST_P(Family80, CodeAndTheStackWrapAtTheTopOfMemory) {
    Computer computer{GetParam(), " db 12h\n push hl\n halt"};
    computer.load(0xFFFE, Bytes{0x21, 0x34});  // LD HL,1234h
    computer.set("pc", 0xFFFE);
    computer.set("sp", 1);
    computer.run(1ms);
    EXPECT_EQ(computer.get("pc"), 3);
    EXPECT_EQ(computer.get("sp"), 0xFFFF);
    EXPECT_EQ(computer.word_at(0xFFFF), 0x1234);
}

TEST_P(Family80, HowARunIsSlicedMakesNoDifference) {
    Computer whole{GetParam(), busy_program};
    run_with_interrupts(whole, 20ms, 1s);
    ASSERT_GT(whole.get("de"), 10U);

    for (const Time slice : {1us, 7us, 61us}) {
        Computer sliced{GetParam(), busy_program};
        run_with_interrupts(sliced, 20ms, slice);
        EXPECT_EQ(hash_of(sliced.machine().save()), hash_of(whole.machine().save()));
        EXPECT_EQ(sliced.outputs, whole.outputs);
    }
}

/// Each idiom, with each conditional jump after it, at each distance from the end of a page. HL
/// points into the code. One instruction at a time is how the vectors and exercisers vouch for
/// them.
TEST_P(Family80, InstructionsThatRunTogetherDoWhatTheyDoApart) {
    Computer together{GetParam()};
    Computer apart{GetParam()};
    apart.cpu().forgo(Shortcut::Code);
    std::mt19937 random{1};
    for (const auto [first, second] : family80::idioms) {
        for (unsigned round = 0; round < 32; ++round) {
            const Address origin = 0x1100 - 1 - round / 4;
            Bytes code{low_byte(first.code), low_byte(second.code)};
            code.resize(second.group() == 3 ? 3 : 2, low_byte(random()));
            code.insert(code.end(), {low_byte(0302 | round % 4 << 3), 0x00, 0x20});
            const auto span = 1us * (1 + random() % 40);
            const auto value = static_cast<unsigned>(round % 3 == 0 ? random() % 2 : random());
            for (auto* each : {&together, &apart}) {
                each->load(0x10F0, Bytes(0x20));
                each->load(origin, code);
                for (const auto* name : {"af", "bc", "de"}) {
                    each->set(name, value);
                }
                each->set("hl", origin + round % 3);
                each->set("pc", origin);
                each->run(span);
            }
            ASSERT_EQ(hash_of(together.machine().save()), hash_of(apart.machine().save()))
                << std::hex << first.code << ' ' << second.code << ", round " << round;
        }
    }
}

TEST_P(Family80, ARestoredStateRunsOnAlikeFromAnyInstruction) {
    Computer first{GetParam(), busy_program};
    Computer second{GetParam()};
    first.drive("cpu.int", 1);
    second.drive("cpu.int", 1);
    for (int instruction = 0; instruction < 40; ++instruction) {
        second.machine().restore(first.machine().save());
        first.step();
        second.step();
        ASSERT_EQ(hash_of(second.machine().save()), hash_of(first.machine().save()));
        second.run(30us);
    }
}

TEST_P(Family80, SetsHalvesOfPairsAndRefusesOtherNames) {
    Computer computer{GetParam()};
    computer.set("d", 0x112);
    computer.set("e", 0x34);
    EXPECT_EQ(computer.get("de"), 0x1234);
    EXPECT_FALSE(computer.cpu().set_register("ax", 0));
}

TEST(Family80Descriptor, RejectsAMemoryBusThatIsTooNarrow) {
    const auto* text = "[buses]\nmemory = 12\n[parts.cpu]\ntype = 'i8080'";
    EXPECT_THAT(error_of([&] {
                    const Rig rig{{I8080::describe()}, text};
                }),
                testing::HasSubstr("16 address bits"));
}

}  // namespace
}  // namespace bp::test

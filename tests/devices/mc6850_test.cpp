#include "devices/mc6850/mc6850.hpp"

#include "tests/support/rig.hpp"

namespace bp::test {
namespace {

class Mc6850Test : public testing::Test {
protected:
    enum Port : std::uint8_t { Control = 0, Status = 0, Data };

    Rig rig{{Mc6850::describe()}, "[parts.acia]\ntype = 'mc6850'\nat = 'io 0'"};
    Link& link = *rig.machine().links().front();
};

TEST_F(Mc6850Test, HoldsOneCharacterWhileItSendsAnother) {
    rig.out(Control, 0x11);  // eleven bits at 9600 baud take 1146 us
    rig.out(Data, 'a');
    EXPECT_EQ(rig.in(Status), 0x02);
    rig.out(Data, 'b');
    rig.run(1145us);
    EXPECT_EQ(rig.in(Status), 0x00);
    rig.run(1us);
    EXPECT_EQ(rig.in(Status), 0x02);
}

TEST_F(Mc6850Test, ACharacterInterruptsUntilItIsRead) {
    rig.out(Control, 0x95);
    link.deliver(Bytes{3}, rig.now());
    rig.run(2ms);
    EXPECT_EQ(rig.in(Status), 0x83);
    EXPECT_EQ(rig.sense("acia.irq"), 1);
    EXPECT_EQ(rig.in(Data), 3);
    EXPECT_EQ(rig.sense("acia.irq"), 0);
}

TEST_F(Mc6850Test, ReadsBit7AsZeroInASevenBitFormat) {
    for (const auto& [control, expected] : {std::pair{0x09U, 0x41}, {0x15U, 0xC1}}) {
        rig.out(Control, control);
        link.deliver(Bytes{0xC1}, rig.now());
        rig.run(2ms);
        EXPECT_EQ(rig.in(Data), expected);
    }
}

TEST_F(Mc6850Test, AssertsRtsUntilItIsTurnedOff) {
    EXPECT_EQ(rig.sense("acia.rts"), 1);
    rig.out(Control, 0x55);
    EXPECT_EQ(rig.sense("acia.rts"), 0);
}

}  // namespace
}  // namespace bp::test

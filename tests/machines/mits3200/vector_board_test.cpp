#include "machines/mits3200/vector_board.hpp"

#include "tests/support/rig.hpp"

namespace bp::test {
namespace {

TEST(MitsVectorBoard, OnlyAHigherLevelInterruptsTheOneInService) {
    Rig rig{{MitsVectorBoard::describe()},
            "wires = 'v.rtc -> v.vi[1]'\nparts.v.type = 'mits-vi-rtc'"};
    rig.drive("v.vi", 1 << 2);
    EXPECT_EQ(rig.read("acknowledge", 0), 0xFF);
    rig.out(0xFE, 0x80);
    EXPECT_EQ(rig.read("acknowledge", 0), 0xD7);
    rig.out(0xFE, 0xED);  // level 2 in service, and the clock restarted
    rig.run(16ms);
    EXPECT_EQ(rig.sense("v.int"), 0);
    rig.run(1ms);
    EXPECT_EQ(rig.sense("v.int"), 1);
    EXPECT_EQ(rig.read("acknowledge", 0), 0xCF);
    rig.out(0xFE, 0xDD);
    EXPECT_EQ(rig.sense("v.int"), 0);
}

}  // namespace
}  // namespace bp::test

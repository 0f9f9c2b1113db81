#include "media/mits/mits_disk.hpp"
#include "tests/support/bench/bench.hpp"

namespace bp::test {
namespace {

TEST(SimhStandIn, SwitchesBanksTellsTheTimeAndCallsAHandler) {
    const TempDir folder;
    const auto program = pasmo(R"(
        jp start
        ds 100h-$
start:  ld hl,common
        ld de,0C000h
        ld bc,100h
        ldir
        jp 0C000h
command macro number, argument
        ld a,number
        out (0FEh),a
        ld a,argument
        out (0FEh),a
        endm
common: ld sp,0D000h
        command 12,1            ; bank 1 has its own 0080
        ld a,55h
        ld (80h),a
        command 12,0
        ld a,9                  ; the clock, for CP/M 3
        out (0FEh),a
        ld hl,81h
        ld bc,4FEh
        inir
        command 24,38h          ; the timer's handler is at 4038
        ld a,40h
        out (0FEh),a
        ld a,76h
        ld (4038h),a
        ld a,21
        out (0FEh),a
        ei
        jr $)");
    // The PROM loads from sector 8 on, the even ones first.
    Bytes image(MitsDisk::simh.size(), 0xE5);
    for (std::size_t at = 0; at < program.size(); ++at) {
        image.at((8 + at / 128 * 2) * MitsDisk::sector_size + 3 + at % 128) = program[at];
    }
    Bench bench{{.target = folder.write("simh.dsk", image), .time = "1978-02-01T12:34:00"}};
    bench.run("wait 3s");
    EXPECT_EQ(bench.run("peek 0x80 5"), "00 20 00 12 34\n");
    EXPECT_THAT(bench.run("regs"), testing::HasSubstr("PC=403"));
    EXPECT_TRUE(bench.continues_alike_from_snapshot("wait 1s"));
}

}  // namespace
}  // namespace bp::test

// Cards of several parts, and the slots that they go in.

#include "tests/support/bench/bench.hpp"

namespace bp::test {
namespace {

using testing::AllOf;
using testing::ContainsRegex;
using testing::HasSubstr;

class CardFile : public testing::Test {
protected:
    static std::string refusal_of(const std::string& machine, const Names& cards) {
        return error_of([&] { const Bench bench{{.target = machine, .cards = cards}}; });
    }

    TempDir folder;
    std::string card = folder.write("Second Port.toml", R"(
        wires = ["uart.irq -> slot.irq"]
        hints = { fits = "isa", irq = 3 }
        parts.uart = { type = "ins8250", at = "io 0x2F8" }
        parts.terminal = { type = "terminal", port = "uart" }
    )");
};

TEST_F(CardFile, HasItsPartsNamedAfterItAndTheyWorkTogether) {
    const auto program = folder.write("hi.bin", nasm(R"(
        mov dx,2FBh
        mov al,80h
        out dx,al
        mov dl,0F8h
        mov ax,12
        out dx,ax
        mov dl,0FBh
        mov al,3
        out dx,al
        mov dl,0F8h
        mov al,'Z'
        out dx,al
        jmp $)"));
    Bench bench{{.target = "tandy1000", .programs = {program + "@0x8000"}, .cards = {card}}};
    EXPECT_EQ(bench.machine().slot("second-port-terminal").type.name, "terminal");
    bench.expect("Z", 1s);
}

TEST_F(CardFile, TakesItsInterruptAndItsAddressesFromThoseThatAreFree) {
    EXPECT_THAT(backplane({"describe", "tandy1000"}).out,
                AllOf(ContainsRegex("interrupt .* 2, 3\n"), ContainsRegex("DMA request .* 1, 3\n"),
                      HasSubstr("0208-0377")));
    EXPECT_THAT(backplane({"describe", "tandy1000", "--card", card}).out,
                AllOf(ContainsRegex("interrupt .* 2\n"), HasSubstr("0208-02F7, 0300-0377")));
    EXPECT_THAT(backplane({"describe", "tandy1000", "--card", card + ",irq=2,uart.at=0x2E8"}).out,
                AllOf(ContainsRegex("interrupt .* 3\n"), HasSubstr("0208-02E7")));
}

TEST_F(CardFile, IsRefusedInAnotherKindOfSlotOrOnAnothersAddress) {
    EXPECT_THAT(refusal_of("mits3200", {card}), AllOf(HasSubstr("isa"), HasSubstr("s100")));
    EXPECT_THAT(refusal_of("tandy1000", {card + ",irq=9"}), HasSubstr("2 to 7"));
    EXPECT_THAT(refusal_of("tandy1000", {card, card}),
                AllOf(HasSubstr("second-port-uart"), HasSubstr("second-port-2-uart")));
}

TEST_F(CardFile, MayPutItsDrivesFirstAndChangeAPartOfTheMachine) {
    const auto disks = folder.write("disks.toml", R"(
        hints.drives-first = true
        parts.disks = { type = "wd179x", at = "io 0xF8", drives = "drive" }
        parts.drive = { type = "floppy-drive", size = "8-inch", count = 2 }
        parts.ram = { size = "32K" }
    )");
    Bench bench{{.target = "mits3200", .cards = {disks}}};
    EXPECT_EQ(bench.session().mounts().bay(Drive::Kind::Floppy, 1).part, "disks-drive1");
    EXPECT_EQ(bench.session().mounts().bay(Drive::Kind::Floppy, 2).part, "drive0");
    EXPECT_FALSE(bench.machine().cpu().memory().accepts_write(0x8000));
}

}  // namespace
}  // namespace bp::test

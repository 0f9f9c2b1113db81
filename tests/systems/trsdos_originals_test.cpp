// The Model III's DOS beside LDOS and TRSDOS 1.3, and on Tandy's ROM.
#include "tests/systems/trsdos_fixture.hpp"

namespace bp::test {
namespace {

using testing::HasSubstr;
using testing::Not;

struct OriginalDos {
    const char* image;
    const char* type;
};

class TrsdosAndOriginal : public Trsdos, public testing::WithParamInterface<OriginalDos> {};

TEST_P(TrsdosAndOriginal, GiveAProgramTheSameResults) {
    const auto program =
        trs80_cmd(as_text(contents(source_path("tests/systems/trsdos_calls.asm"))));
    const auto results = [&](const std::string& data) {
        bench->command("CALLS", "FINISHED");
        const auto kept = bench->run("peek 0x7000 27");
        return std::pair{kept, file(data, "REC/DAT")};
    };
    const auto ours = disk(GetParam().type, {{"CALLS/CMD", program}});
    boot({ours});
    const auto from_ours = results(ours);
    EXPECT_EQ(from_ours.first,
              "18 FF 00 00 A0 1A 1A 01 02 1A 28 1C 52 45 43 2F 44 41 54 3A 31 06 1D 78 01 46 2C\n");

    NEED_SOFTWARE(original, GetParam().image);
    const auto theirs = disk(GetParam().type, {{"CALLS/CMD", program}});
    boot_original(original, theirs);
    EXPECT_EQ(results(theirs), from_ours);
}

TEST_P(TrsdosAndOriginal, ReadAndRemoveEachOthersFiles) {
    NEED_SOFTWARE(original, GetParam().image);
    const auto data = noise(9'001, 4);
    const auto shared = disk("5.25-inch");
    Contents files{{"BIG/DAT", data}};
    for (int index = 0; index < 6; ++index) {
        files.emplace_back(fmt::format("F{}/GAP", index), Bytes(700));
        files.emplace_back(fmt::format("F{}/KEP", index), Bytes(700));
    }
    const auto source = disk("ldos", files);
    boot({shared, source});
    dos("DATE 03/15/84");
    dos(GetParam().type == std::string{"ldos"} ? "FORMAT :1" : "FORMAT :1 (TRSDOS)");
    dos("COPY F*:2 :1");
    dos("KILL */GAP:1");
    const auto free_before = volume(shared)->free_bytes();
    boot({shared, source});
    dos("COPY BIG/DAT:2 :1");

    boot_original(original, shared);
    dos("COPY BIG/DAT:1 TO BIG/DAT:0");
    dos("COPY BIG/DAT:0 TO THEIRS/DAT:1");
    dos("KILL BIG/DAT:1");
    EXPECT_THAT(dos("DIR :1"), testing::AllOf(HasSubstr("F5/KEP"), Not(HasSubstr("BIG"))));

    boot({shared, source});
    dos("COPY THEIRS/DAT:1 :2");
    dos("KILL THEIRS/DAT:1");
    EXPECT_EQ(file(source, "THEIRS/DAT"), data);
    EXPECT_EQ(volume(shared)->free_bytes(), free_before);
}

TEST_P(TrsdosAndOriginal, StartTheProgramThatIsNamedOnASystemDisk) {
    NEED_SOFTWARE(original, GetParam().image);
    const auto files = FileSystem::open(read_media(folder.copy(original)));
    files->write("HELLO/CMD", trs80_cmd(" ld hl,text\n call 21Bh\n jr $\ntext: db 'GREETINGS',13"));
    const auto image = folder.write("with.dsk", files->medium().encode().bytes);
    EXPECT_THAT(opened_screen({image + "/HELLO"}, "GREETINGS"), HasSubstr("HELLO"));
}

INSTANTIATE_TEST_SUITE_P(Each, TrsdosAndOriginal,
                         testing::Values(OriginalDos{"model3/ldos531.dsk", "ldos"},
                                         OriginalDos{"model3/trsdos13.dsk", "trsdos"}),
                         [](const auto& each) { return std::string{each.param.type}; });

TEST_F(Trsdos, RunsOnTandysRom) {
    NEED_SOFTWARE(rom, "model3/original.rom");
    const auto data = disk(
        "ldos",
        {{"GO/JCL", text("APPEND A TO B\rLIST B\r")}, {"A", text("two\r")}, {"B", text("one\r")}});
    boot({data}, {.target = "", .roms = {rom}});
    bench->command("DO GO", "one\ntwo");
}

}  // namespace
}  // namespace bp::test

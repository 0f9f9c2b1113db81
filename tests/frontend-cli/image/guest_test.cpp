// The real DOSes copy files that we wrote, and we read their copies.

#include "media/filesystems/file_system.hpp"
#include "tests/frontend-cli/image/image_command.hpp"

namespace bp::test {
namespace {

struct GuestDos {
    std::string name;
    std::string machine;
    std::string system_disk;
    /// The type of our own data disk for drive 1; empty to work on the system disk alone.
    std::string data_disk;
    /// Steps that copy IN.DAT to OUT.DAT on the system disk, and BIG.DAT to NEW.DAT on ours.
    std::string steps;
};

std::ostream& operator<<(std::ostream& out, const GuestDos& dos) {
    return out << dos.system_disk;
}

class ImageInGuest : public ImageCommand, public testing::WithParamInterface<GuestDos> {
protected:
    /// Leaves the free space of the data disk in many pieces.
    void fragment(const std::string& name) const {
        const auto disk = FileSystem::open(media_file(file(name)));
        for (int number = 0; number < 16; ++number) {
            disk->write(fmt::format("F{}", number), Bytes(1000));
        }
        for (int number = 0; number < 16; number += 2) {
            disk->remove(disk->find(fmt::format("F{}", number)).value());
        }
        folder.write(name, disk->medium().encode().bytes);
    }
};

TEST_P(ImageInGuest, TheDosCopiesAFileThatWePutAndWeGetTheCopy) {
    const auto& dos = GetParam();
    NEED_SOFTWARE(system, dos.machine + "/" + dos.system_disk);
    const std::size_t partial_sector = dos.name == "Cpm" ? 128 : 77;
    const auto small = noise(3072 + partial_sector, 1);
    const auto big = noise(17'920 + partial_sector, 2);
    Launch launch{.target = dos.machine, .disks = {"0=" + folder.write("0.dsk", contents(system))}};
    output_of("put 0.dsk " + shell_word(folder.write("in.dat", small)));
    if (!dos.data_disk.empty()) {
        output_of("new 1.dsk --type " + dos.data_disk);
        fragment("1.dsk");
        output_of("put 1.dsk " + shell_word(folder.write("big.dat", big)));
        launch.disks.push_back("1=" + folder.path("1.dsk"));
    }
    {
        Bench bench{launch, true};
        bench.run(dos.steps);
        SCOPED_TRACE(bench.screen());
        bench.session().finish();
        EXPECT_THAT(bench.notices(), testing::IsEmpty());
        output_of("get 0.dsk out.dat out.dat");
    }
    EXPECT_TRUE(file("out.dat") == small);
    if (!dos.data_disk.empty()) {
        output_of("get 1.dsk new.dat new.dat");
        output_of("get 1.dsk big.dat still.dat");
        EXPECT_TRUE(file("new.dat") == big);
        EXPECT_TRUE(file("still.dat") == big);
    }
}

TEST_F(ImageCommand, PutsAListingThatMbasicRuns) {
    NEED_SOFTWARE(system, "mits3200/cpm22.dsk");
    const auto disk = folder.write("0.dsk", contents(system));
    folder.write("sum.bas", "10 A=6\n20 PRINT \"IS\";A*7\n");
    output_of("put 0.dsk sum.bas --text");
    Bench bench{{.target = "mits3200", .disks = {"0=" + disk}}};
    bench.expect("A>");
    bench.command("MBASIC SUM", "IS 42");
}

TEST_F(ImageCommand, TradesProgramsWithTheBuiltInBasicOnEachStarterDisk) {
    folder.write("sum.bas", "10 PRINT \"IS\";6*7\n");
    for (const std::string machine : {"mits3200", "model2-12meg", "tandy1000"}) {
        SCOPED_TRACE(machine);
        const bool hard = machine == "model2-12meg";
        {
            Bench bench{{.target = machine}};
            bench.expect("READY");
            bench.type("10 REM MINE\r");
            bench.command("SAVE \"MINE\":PRINT 2+3", " 5");
            bench.run(fmt::format("save-media {}0 \"{}\"", hard ? "hard-disk " : "",
                                  folder.path(machine)));
        }
        EXPECT_EQ(output_of(fmt::format("get {} mine - --text", machine)), "10 REM MINE\n");
        output_of(fmt::format("put {} sum.bas", machine));
        Launch launch{.target = machine};
        (hard ? launch.hard_disks : launch.disks).push_back("0=" + folder.path(machine));
        Bench bench{launch};
        bench.expect("READY");
        bench.command("LOAD \"SUM\",R", "IS 42");
    }
}

TEST_F(ImageCommand, NamesAListingOnAStarterDiskWithoutItsExtension) {
    Bench{{.target = "tandy1000"}}.run(fmt::format("save-media 0 \"{}\"", folder.path("a.img")));
    ASSERT_EQ(run("mkdir in && echo 10 END >in/twelve-signs.BAS && echo 20 END >b.bas").status, 0);
    output_of("put a.img in");
    EXPECT_EQ(output_of("get a.img twelve-signs - --text"), "10 END\n");
    output_of("put a.img b.bas b.bas");
    EXPECT_THAT(output_of("ls a.img"), testing::HasSubstr(" B.BAS\n"));
    ASSERT_EQ(run("mkdir two && cp b.bas two/c.bas && cp b.bas two/c").status, 0);
    EXPECT_THAT(refusal_of("put a.img two"), testing::HasSubstr("already has C."));
}

TEST_F(ImageCommand, TradesProgramsInMicrosoftsDialectWithAStarterDisk) {
    const std::string listing = "10 WHILE TOTAL<7:TOTAL=TOTAL+1:WEND:PRINT \"IS\";TOTAL MOD 4\n";
    {
        Bench bench{{.target = "mits3200", .basic = "microsoft"}};
        bench.expect("READY");
        bench.type(listing + "20 ?TOTAL\n");
        bench.command("SAVE \"MINE\":PRINT 2+3", " 5");
        bench.run(fmt::format("save-media 0 \"{}\"", folder.path("a.dsk")));
    }
    EXPECT_EQ(output_of("get a.dsk mine - --text"), listing + "20 PRINT TOTAL\n");
    output_of("get a.dsk mine copy");
    output_of("put a.dsk copy");
    output_of("put a.dsk " + shell_word(folder.write("listed", listing)));
    for (const auto* name : {"COPY", "LISTED"}) {
        Bench bench{{.target = "mits3200", .disks = {"0=" + folder.path("a.dsk")}}};
        bench.expect("READY");
        bench.command(fmt::format("LOAD \"{}\",R", name), "IS 3");
    }
}

INSTANTIATE_TEST_SUITE_P(
    Dos, ImageInGuest,
    testing::Values(GuestDos{"Cpm", "mits3200", "cpm22.dsk", "cpm", R"(
                        expect "A>"
                        type "PIP OUT.DAT=IN.DAT[O]\r"
                        expect "[O]\n\nA>"
                        type "PIP B:NEW.DAT=B:BIG.DAT[OV]\r"
                        expect "[OV]\n\nA>")"},
                    GuestDos{"Trsdos", "model3", "trsdos13.dsk", "trsdos", R"(
                        type "01/01/90\r\rCOPY IN/DAT:0 A/DAT:1\r"
                        wait 15s
                        type "COPY A/DAT:1 OUT/DAT:0\r"
                        wait 15s
                        type "COPY BIG/DAT:1 B/DAT:0\r"
                        expect "00071\nTRSDOS Ready" within 120s
                        type "COPY B/DAT:0 NEW/DAT:1\r"
                        expect "NEW/DAT:1\nCopying Record 00071\nTRSDOS Ready" within 120s)"},
                    GuestDos{"Ldos", "model3", "ldos531.dsk", "ldos", R"(
                        type "01/01/90\r\rCOPY IN/DAT:0 OUT/DAT:0\r"
                        wait 15s
                        type "COPY BIG/DAT:1 NEW/DAT:1\r"
                        wait 40s)"},
                    GuestDos{"Newdos", "model3", "newdos80.dsk", "", R"(
                        type "COPY IN/DAT:0 OUT/DAT:0\r"
                        wait 15s)"},
                    GuestDos{"LsDos", "model2-12meg", "lsdos631-hd.dmk", "", R"(
                        expect "Date MM/DD/YY"
                        type "01/02/90\r12:00:00\rCOPY IN/DAT:0 OUT/DAT:0\r"
                        wait 10s)"},
                    GuestDos{"Model2Trsdos", "model2-12meg", "trsdos20a.imd", "", R"(
                        expect "Enter Date"
                        type "03/04/1982\r"
                        expect "Enter Time"
                        type "\r"
                        expect "READY"
                        type "COPY IN/DAT OUT/DAT\r"
                        wait 60s)"},
                    GuestDos{"FreeDos", "tandy1000", "freedos360.img", "360k", R"(
                        expect "A:\\>" within 120s
                        type "COPY /B IN.DAT OUT.DAT\rCOPY /B B:BIG.DAT B:NEW.DAT\rVER\r"
                        expect "VER\n" within 120s)"}),
    [](const auto& test) { return test.param.name; });

}  // namespace
}  // namespace bp::test

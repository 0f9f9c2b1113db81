// The disks other than the 8-inch floppy of the MITS 3200: how each opens, and what our CP/M does
// with it.

#include "core/resources.hpp"
#include "media/convert/blank.hpp"
#include "media/filesystems/file_system.hpp"
#include "media/filesystems/mits_sectors.hpp"
#include "media/mits/mits_disk.hpp"
#include "tests/support/bench/bench.hpp"

namespace bp::test {
namespace {

class AltairDisks : public testing::Test {
protected:
    /// An image with NOTE.TXT on it, after a file of `filler` bytes.
    std::string with_note(std::string_view name, Bytes blank, std::size_t filler = 1) {
        const auto files = FileSystem::open({"blank", SharedBytes{std::move(blank)}});
        files->write("FILLER.BIN", Bytes(filler, 1));
        files->write("NOTE.TXT", note);
        return folder.write(name, files->medium().encode().bytes);
    }
    static std::string file_on(const std::string& image, const std::string& name) {
        return backplane({"image", "get", image, name, "-", "--text"}).out;
    }
    /// Our system, with these in the drives from B on.
    Launch beside_system(const Names& images) {
        Launch launch{.target = "mits3200"};
        launch.disks = {"0=" + folder.write("system.dsk", resource("mits3200/cpm.dsk"))};
        for (const auto& image : images) {
            launch.disks.push_back(fmt::format("{}={}", launch.disks.size(), image));
        }
        return launch;
    }

    TempDir folder;
    const std::string text = "carried over";
    const Bytes note{text.begin(), text.end()};
    const Bytes empty_simh_disk = Bytes(MitsDisk::simh.size(), 0xE5);
};

TEST_F(AltairDisks, OurCpmCopiesBetweenTwoDisksOf8MbAndAFloppy) {
    // The note lies beyond track 255 and block 255.
    constexpr std::size_t filler = 0x180000;
    const auto from = with_note("from.dsk", blank_image("cpm-8mb", "dsk"), filler);
    const auto to = with_note("to.dsk", blank_image("cpm-8mb", "dsk"), 2 * filler);
    {
        Bench bench{beside_system({from, to}), true};
        bench.expect("A>");
        bench.command("pip c:copy.txt=b:note.txt\rpip b:copy.txt=c:copy.txt\rstat c:",
                      "C: R/W, 5088K free");
        bench.command("pip a:=b:copy.txt\rtype copy.txt", text);
        EXPECT_TRUE(bench.continues_alike_from_snapshot("type \"dir c:\\r\"\nwait 2s"));
    }
    for (const auto& image : {from, to}) {
        EXPECT_EQ(file_on(image, "COPY.TXT"), text);
        EXPECT_EQ(file_on(image, "NOTE.TXT"), text);
    }
}

TEST_F(AltairDisks, OurCpmBootsFromADiskOf8MbThatItFormatted) {
    const auto large = with_note("large.dsk", blank_image("cpm-8mb", "dsk"));
    {
        Bench bench{beside_system({large}), true};
        bench.expect("A>");
        bench.command("format b: /s", "(Y/N)?");
        bench.type("y");
        bench.expect("Formatted.", 120s);
        bench.command("pip b:=stat.com\rdir b:", "B: STAT");
    }
    Bench bench{{.target = large}};
    bench.expect("A>");
    bench.command("stat", "A: R/W, 8164K free");
}

TEST_F(AltairDisks, OurCpmTellsSimhsThreeKindsOfDiskApart) {
    auto padded = contents(with_note("floppy.dsk", blank_image("cpm", "dsk")));
    padded.resize(MitsDisk::simh.size());
    const auto framed =
        folder.write("framed.dsk", formatted_mits_cpm_disk(MitsDisk::simh).encode().bytes);
    const Names images{with_note("bare.dsk", empty_simh_disk), folder.write("padded.dsk", padded),
                       framed};
    {
        Bench bench{beside_system(images), true};
        bench.expect("A>");
        bench.command("pip c:copy.txt=b:note.txt\rpip d:copy.txt=c:note.txt\rstat d:",
                      "1002K free");
        bench.command("pip b:=d:copy.txt\rstat b:", "978K free");
        bench.command("stat c:", "290K free");
    }
    for (const auto& image : images) {
        EXPECT_EQ(file_on(image, "COPY.TXT"), text) << image;
    }
}

TEST_F(AltairDisks, ADiskWithNoSystemOpensInDriveBAndKeepsWhatIsWritten) {
    for (const auto& image : {with_note("floppy.dsk", blank_image("cpm", "dsk")),
                              with_note("large.dsk", blank_image("cpm-8mb", "dsk")),
                              with_note("simh.dsk", empty_simh_disk),
                              with_note("ibm.img", blank_image("ibm-3740", "img")),
                              with_note("model2.imd", blank_image("pickles-trout", "imd"))}) {
        {
            Bench bench{{.target = image}, true};
            bench.expect("B>");
            bench.command("pip copy.txt=note.txt\rtype copy.txt", text);
        }
        EXPECT_EQ(file_on(image, "COPY.TXT"), text) << image;
    }
}

TEST_F(AltairDisks, OurCpmForTheTarbellFormatsADiskThatBoots) {
    const auto data = with_note("data.img", blank_image("ibm-3740", "img"));
    const auto blank = folder.write("blank.imd", blank_image("8-inch", "imd"));
    {
        Bench bench{{.target = data, .disks = {"2=" + blank}}, true};
        bench.command("format c: /s", "(Y/N)?");
        bench.type("y");
        bench.expect("Formatted.");
        bench.command("pip c:=note.txt[v]\rdir c:", "C: NOTE");
    }
    EXPECT_EQ(file_on(blank, "NOTE.TXT"), text);
    Bench bench{{.target = blank}};
    bench.expect("A>");
    bench.command("type note.txt", text);
}

TEST_F(AltairDisks, RealSystemsOpenFromTheFileAloneAndWriteToIt) {
    for (const auto* name : {"mits3200/minidisk-cpm.dsk", "mits3200/simh-cpm2.dsk"}) {
        NEED_SOFTWARE(original, name);
        const auto image = folder.write("copy.dsk", contents(original));
        {
            Bench bench{{.target = image}, true};
            bench.expect("A>");
            bench.command("SAVE 1 PAGE.BIN", "PAGE.BIN\nA>");
            bench.run("wait 5s");
        }
        EXPECT_EQ(backplane({"image", "get", image, "PAGE.BIN", "-"}).out.size(), 256U) << name;
    }
}

TEST_F(AltairDisks, ACpmMayUseThePageOfTheBootProm) {
    NEED_SOFTWARE(image, "mits3200/cpm3-64k.dsk");
    Bench bench{{.target = image}};
    bench.expect("A>");
    bench.run("reset\nwait 1s");
    EXPECT_EQ(bench.run("peek 0xFF00 1"), "F3\n");
}

}  // namespace
}  // namespace bp::test

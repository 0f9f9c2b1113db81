#include "tests/frontend-cli/image/image_command.hpp"

namespace bp::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

TEST_F(ImageCommand, ConvertsAFloppyThroughEveryFormatAndBack) {
    const auto original = noise(163'840, 1);
    folder.write("a.img", original);
    for (const auto* step :
         {"a.img b.imd", "b.imd c.hfe", "c.hfe d.dmk", "d.dmk e.jv3", "e.jv3 f.dsk"}) {
        output_of(std::string{"convert "} + step);
    }
    EXPECT_TRUE(file("f.dsk") == original);
    EXPECT_THAT(refusal_of("convert a.img g.td0"), HasSubstr("Choose from"));
    EXPECT_THAT(refusal_of("convert a.img g.wav"), HasSubstr("floppy cannot be written as"));
}

TEST_F(ImageCommand, ConvertsATapeAndAHardDiskAndBack) {
    Bytes tape(64);
    tape.insert(tape.end(), {0xA5, 0xD3, 0xD3, 0xD3, 'Q', 0, 0});
    folder.write("a.cas", tape);
    output_of("convert a.cas b.wav");
    EXPECT_THAT(output_of("info b.wav"), HasSubstr("BASIC program Q, 6 bytes at 500 baud"));
    output_of("convert b.wav c.cas");
    EXPECT_EQ(file("c.cas"), tape);

    output_of("new a.hdv --type 20x2x32x256");
    output_of("convert a.hdv b.raw");
    output_of("convert b.raw c.hdv");
    EXPECT_THAT(output_of("info c.hdv"),
                HasSubstr("20 cylinders, 2 sides, 32 sectors of 256 bytes"));
}

TEST_F(ImageCommand, DoesNotTakeDataThatStartsWithUForASystemProgram) {
    folder.write("a.cas", std::string(64, '\0') + "\xA5USER DATA\r");
    EXPECT_THAT(output_of("info a.cas"), HasSubstr("data, 10 bytes at 500 baud"));
}

TEST_F(ImageCommand, SaysThatARawImageCannotKeepAnHdvsWriteProtection) {
    output_of("new a.hdv --type 2x2x32x256");
    auto hdv = file("a.hdv");
    hdv[7] = 0x80;
    folder.write("a.hdv", hdv);
    EXPECT_THAT(image("convert a.hdv b.raw").err, HasSubstr("has lost the write protection"));
    EXPECT_EQ(image("convert a.hdv c.hdv").err, "");
}

TEST_F(ImageCommand, GetsFilesNeitherOverTheImageNorIntoAFile) {
    output_of("new A.IMG");
    output_of("put A.IMG " + shell_word(folder.write("note", noise(9, 1))) + " a.img");
    const auto disk = file("A.IMG");
    EXPECT_THAT(refusal_of("get A.IMG '*' --force"), HasSubstr("the image itself"));
    EXPECT_TRUE(file("A.IMG") == disk);
    EXPECT_THAT(refusal_of("get A.IMG '*' note/"), HasSubstr("note/: cannot make that folder"));
}

TEST_F(ImageCommand, SaysWhatAConversionWouldLoseAndNeedsForce) {
    auto disk = disk_of(pc_track, 40);
    auto odd = sectors_for(pc_track, 7);
    odd[0].data_crc_ok = false;
    odd[1].mark = mark::deleted_data;
    odd[2].id.number = 99;
    disk.format_track(7, 0, odd);
    folder.write("a.dmk", write_floppy(dmk_format, disk));
    EXPECT_THAT(output_of("info a.dmk"),
                HasSubstr("track 7, side 0, sector 1: CRC error in the data"));

    EXPECT_THAT(refusal_of("convert a.dmk b.img"),
                AllOf(HasSubstr("1 sector;"), HasSubstr("1 data mark"), HasSubstr("1 CRC error")));
    EXPECT_FALSE(exists(folder.path("b.img")));
    output_of("convert a.dmk b.img --force");
    EXPECT_EQ(img_format.read(file("b.img")).find_sector(7, 0, 1)->data, odd[0].data);
    output_of("convert a.dmk c.imd");
    EXPECT_THAT(refusal_of("convert a.dmk d.jv1 --force"), HasSubstr("JV1 cannot hold"));
}

TEST_F(ImageCommand, OverwritesNothingUnasked) {
    output_of("new a.img");
    const auto mine = noise(100, 1);
    folder.write("mine.imd", mine);
    output_of("put a.img mine.imd");
    for (const auto* arguments : {"new mine.imd", "convert a.img mine.imd",
                                  "get a.img MINE.IMD mine.imd", "put a.img mine.imd"}) {
        EXPECT_THAT(refusal_of(arguments), HasSubstr("--force"));
    }
    EXPECT_THAT(refusal_of("get a.img MINE.IMD a.img --force"), HasSubstr("the image itself"));
    EXPECT_EQ(file("mine.imd"), mine);
    output_of("new mine.imd --force");
    EXPECT_THAT(output_of("info mine.imd"), HasSubstr("unformatted 5.25-inch"));
}

TEST_F(ImageCommand, DescribesADiskAsJson) {
    output_of("new a.dsk --type ldos");
    EXPECT_THAT(output_of("info a.dsk --json"),
                AllOf(HasSubstr(R"("format": "JV3")"), HasSubstr(R"("name": "LDOS")"),
                      HasSubstr(R"("cylinders": 40)"), HasSubstr(R"("model3")")));
}

TEST_F(ImageCommand, RefusesAWebPageAndAProtectedDisk) {
    folder.write("a.dsk", "<html>Not found");
    for (const auto* arguments : {"info a.dsk", "ls a.dsk", "convert a.dsk b.dmk"}) {
        EXPECT_THAT(refusal_of(arguments), HasSubstr("a.dsk is a web page"));
    }
    output_of("new b.img && chmod a-w b.img");
    EXPECT_THAT(refusal_of("put b.img a.dsk"), HasSubstr("write-protected"));
}

TEST_F(ImageCommand, AgreesWithMtoolsOnFat12) {
    if (run("command -v mcopy").status != 0) {
        GTEST_SKIP() << "mtools is not installed";
    }
    const auto data = noise(70'001, 1);
    folder.write("data.bin", data);
    output_of("new ours.img --type 720k");
    output_of("put ours.img data.bin one/two/ours.bin");
    ASSERT_EQ(run("mcopy -i ours.img ::one/two/ours.bin 1.bin").status, 0);
    EXPECT_TRUE(file("1.bin") == data);

    ASSERT_EQ(run("mformat -C -f 360 -i theirs.img && mmd -i theirs.img sub && "
                  "mcopy -i theirs.img data.bin '::sub/a long name.bin'")
                  .status,
              0);
    output_of("get theirs.img '*' out/");
    EXPECT_TRUE(file("out/SUB/ALONGN~1.BIN") == data);
    output_of("rm theirs.img sub/alongn~1.bin");
    // More than the 32 entries of a folder's first cluster.
    ASSERT_EQ(run("mkdir many && cd many && touch $(seq 40)").status, 0);
    output_of("put theirs.img many sub");
    EXPECT_THAT(run("mdir -i theirs.img ::sub").out,
                AllOf(HasSubstr(" 42 files"), HasSubstr("360 448 bytes free"),
                      testing::Not(HasSubstr("long"))));
}

}  // namespace
}  // namespace bp::test

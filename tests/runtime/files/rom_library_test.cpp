#include "runtime/roms/library.hpp"
#include "tests/media/file/archives.hpp"
#include "tests/support/bench/bench.hpp"

#include <filesystem>

namespace bp::test {
namespace {

class RomLibrary : public testing::Test {
protected:
    void TearDown() override { std::filesystem::remove_all(rom_folder()); }

    TempDir folder;
};

TEST_F(RomLibrary, IsUsedOnceARomIsInstalledUnlessOursIsAskedFor) {
    NEED_SOFTWARE(rom, "model3/original.rom");
    const auto zip = folder.write("a.zip", packed(Packer::Zip, {{"odd name", contents(rom)}}));
    EXPECT_THAT(machines_of_roms(read_rom_files(zip)), testing::ElementsAre("model3"));
    EXPECT_THAT(backplane({"roms", "install", zip}).out, testing::HasSubstr("for model3."));
    EXPECT_THAT(backplane({"roms"}).out, testing::HasSubstr("uses \"Level II BASIC"));

    EXPECT_EQ(backplane({"run", "model3", "-e", "expect Cass?"}).status, 0);
    EXPECT_EQ(backplane({"run", "model3", "--builtin-roms", "-e", "expect Backplane"}).status, 0);
}

TEST_F(RomLibrary, LoadsATapeThroughTheOriginalRom) {
    NEED_SOFTWARE(rom, "model3/original.rom");
    NEED_SOFTWARE(tape, "model3/sstrek.cas");
    install_roms(rom);
    Bench bench{{.target = tape}};
    EXPECT_EQ(bench.machine().roms().at("system"), contents(rom));
    bench.expect(",------*------,");
}

TEST_F(RomLibrary, PassesOverFilesThatItDoesNotKnowAndSaysSo) {
    std::filesystem::create_directories(rom_folder());
    write_file(rom_folder() + "/stray.rom", Bytes(2048, 0x76));
    write_file(rom_folder() + "/broken.zip", as_bytes("PK\3\4"));
    Bench{{.target = "model3"}}.expect("Backplane BASIC");
    const auto listing = backplane({"roms"}).out;
    EXPECT_THAT(listing, testing::HasSubstr("uses the built-in firmware"));
    EXPECT_THAT(listing, testing::HasSubstr("not used\n  " + rom_folder() + "/stray.rom"));
}

TEST_F(RomLibrary, RefusesAFolderOfMoreThan256Mb) {
    const auto add_sparse = [&](int number, std::size_t size) {
        std::filesystem::resize_file(folder.write(std::to_string(number), ""), size);
    };
    add_sparse(0, largest_rom + 1);  // which does not count
    for (int number = 1; number <= 256; ++number) {
        add_sparse(number, largest_rom);
    }
    EXPECT_EQ(read_rom_files(folder.path()).size(), 256U);
    add_sparse(257, 1);
    EXPECT_THAT(error_of([&] { read_rom_files(folder.path()); }),
                testing::HasSubstr("the limit is 100000 files or 256 MB"));
}

TEST_F(RomLibrary, InstallsNothingThatItDoesNotKnow) {
    const auto run = backplane({"roms", "install", folder.write("a.rom", "<html>Not found")});
    EXPECT_EQ(run.status, 2);
    EXPECT_THAT(run.err, testing::HasSubstr("it is a web page"));
    EXPECT_FALSE(exists(rom_folder()));
}

}  // namespace
}  // namespace bp::test

// Disk BASIC, under each machine's system.

#include "tests/basic/disk_basic.hpp"
#include "tests/basic/disk_system.hpp"

namespace bp::test {
namespace {

using testing::HasSubstr;

class DiskBasic : public testing::TestWithParam<DiskSystem> {
protected:
    void SetUp() override {
        if (const auto& disk = GetParam().real_disk; !disk.empty()) {
            NEED_SOFTWARE(needed, disk);
        }
    }

    /// Runs a program of tests/basic/disk/, and compares the screen with the text beside it.
    void check(const std::string& name, const std::string& option = {}) {
        const auto stem = source_path("tests/basic/disk/" + name);
        files.copy(stem + ".bas");
        const auto bench = start_disk_basic(GetParam(), files, name + option);
        const auto wanted = contents(stem + ".txt");
        EXPECT_THAT(bench->screen(),
                    testing::StartsWith(std::string(wanted.begin(), wanted.end()) + "READY\n"));
    }

    TempDir files;
};

INSTANTIATE_TEST_SUITE_P(Systems, DiskBasic, testing::ValuesIn(disk_systems),
                         testing::PrintToStringParamName());

TEST_P(DiskBasic, WritesAndReadsARandomFileAlikeEverywhere) {
    check("random");
}

TEST_P(DiskBasic, WritesExtendsAndReadsATextFile) {
    check("text");
}

TEST_P(DiskBasic, GivesThePeriodsErrorNumbers) {
    check("errors");
}

TEST_P(DiskBasic, SavesRunsAndMergesPrograms) {
    check("programs");
}

TEST_P(DiskBasic, SortsJustifiesAndPrintsIntoARecord) {
    check("strings");
}

TEST_P(DiskBasic, ChainsWithTheCommonVariables) {
    check("chain", " /M");
}

TEST_P(DiskBasic, LoadsTextAsPeopleSaveIt) {
    files.write("crlf.bas", "30 PRINT 3\r\n\r\n  10 print 1;\r\n20 ?9;\r\n20 ?2;\r\n\x1A garbage");
    files.write("cr.bas", "10 PRINT 4;\r20 PRINT\n5");
    const auto bench = start_disk_basic(GetParam(), files);
    EXPECT_EQ(basic_answer(*bench, "RUN \"CRLF\""), " 1  2  3\n");
    EXPECT_EQ(basic_answer(*bench, "RUN \"cr/bas\""), " 4  5\n");
}

TEST_P(DiskBasic, AFileThatIsNoProgramLeavesTheOneInMemory) {
    files.write("kept.bas", "10 PRINT 42\n");
    files.write("notes.bas", "Dear reader,\n10 PRINT 1\n");
    files.write("long.bas", "10 REM " + std::string(300, 'X') + "\n");
    // 10 A=5, as MBASIC tokenises it.
    files.write("mbasic.bas", Bytes{0xFF, 0x5E, 0x61, 10, 0, 'A', 0xF0, 0x16, 0, 0, 0});
    const auto bench = start_disk_basic(GetParam(), files, "KEPT");
    EXPECT_EQ(basic_answer(*bench, "LOAD \"NOTES\""), "Direct statement in file\n");
    EXPECT_EQ(basic_answer(*bench, "LOAD \"LONG\""), "?LS Error: String too long\n");
    EXPECT_EQ(basic_answer(*bench, "LOAD \"MBASIC\""), "Bad file mode\n");
    EXPECT_EQ(basic_answer(*bench, "LOAD \"ABSENT\""), "File not found\n");
    EXPECT_EQ(basic_answer(*bench, "RUN"), " 42\n");
    EXPECT_THAT(basic_answer(*bench, "SAVE \"ANOTHER\":FILES"), HasSubstr("ANOTHER"));
}

TEST_P(DiskBasic, OneFileTooManyIsAnError) {
    files.write("many.bas",
                "10 ON ERROR GOTO 40:FOR K=1 TO 15:OPEN \"O\",K,\"F\"+CHR$(64+K):NEXT\n"
                "20 SAVE \"MORE\":END\n"
                "40 PRINT \"ERROR\";ERR/2+1;K>5:CLOSE:END\n");
    EXPECT_THAT(start_disk_basic(GetParam(), files, "MANY")->screen(), HasSubstr("ERROR 68 -1"));
}

TEST(DiskBasicOnCpm, AFullDiskLosesNeitherVersion) {
    const TempDir files;
    files.write("old.bas", "10 PRINT 42\n");
    const auto bench = start_disk_basic(disk_system("altair"), files);
    bench->command(R"(OPEN "R",1,"FILLER":FOR K=1 TO 999:PUT 1,K*8:NEXT)", "Disk full", 600s);
    bench->type("CLOSE\r10 PRINT 7\r");
    EXPECT_EQ(basic_answer(*bench, "SAVE \"OLD\""), "Disk full\n");
    EXPECT_EQ(basic_answer(*bench, "RUN"), " 7\n");
    EXPECT_EQ(basic_answer(*bench, "FILES"), "OLD.BAS         FILLER\n");
    EXPECT_EQ(basic_answer(*bench, "RUN \"OLD\""), " 42\n");
}

TEST(DiskBasicFault, AnEmptyDriveIsAnErrorThatKeepsTheProgram) {
    for (const auto* name : {"altair", "model2", "tandy"}) {
        const TempDir files;
        files.write("kept.bas", "10 PRINT 42\n");
        const auto bench = start_disk_basic(disk_system(name), files, "KEPT");
        bench->run("eject 0\neject 1");
        EXPECT_EQ(basic_answer(*bench, "SAVE \"NEW\""), "Disk I/O error\n") << name;
        EXPECT_EQ(basic_answer(*bench, "RUN"), " 42\n") << name;
    }
}

TEST(DiskBasicOnCpm, MbasicReadsItsFilesAndItReadsMbasics) {
    NEED_SOFTWARE(real, "mits3200/cpm22.dsk");
    const TempDir files;
    files.write("put.bas",
                "10 OPEN \"R\",1,\"DATA\",50:FIELD 1,4 AS A$,8 AS B$\r\n"
                "20 LSET A$=MKS$(-2.75):LSET B$=MKD$(1234567890123#):PUT 1,9:CLOSE\r\n"
                "30 OPEN \"O\",1,\"TEXT\":WRITE#1,\"A,B\",5:CLOSE:SYSTEM\r\n");
    files.write("get.bas",
                "10 OPEN \"R\",1,\"DATA\",50:FIELD 1,4 AS A$,8 AS B$:GET 1,9\r\n"
                "20 OPEN \"I\",2,\"TEXT\":INPUT#2,T$,N:PRINT CVS(A$);CVD(B$);T$;N;EOF(2)\r\n"
                "30 CLOSE:KILL \"DATA\":KILL \"TEXT\":PRINT \"GONE\"\r\n");
    constexpr std::string_view read = "-2.75  1234567890123 A,B 5 -1";
    const auto bench = start_disk_basic(disk_system("altair"), files);
    bench->run("insert 2 " + real);
    bench->command("RUN \"PUT\"", "B>");
    bench->command("C:MBASIC GET", "GONE");
    EXPECT_THAT(bench->screen(), HasSubstr(read));
    bench->command("RUN \"PUT\"", "PUT\"\n\nB>");
    bench->command("BASIC GET", "GONE\nREADY");
    EXPECT_THAT(bench->screen(), testing::StartsWith(read));
}

TEST(DiskBasicOnDos, HasTheTandysGraphics) {
    const TempDir files;
    files.write("dot.bas", "10 SCREEN 1:COLOR 12:LINE (0,0)-(99,99):P=POINT(50,50):SCREEN 0:?P\n");
    EXPECT_THAT(start_disk_basic(disk_system("tandy"), files, "DOT")->screen(),
                testing::StartsWith(" 12\n"));
}

TEST(DiskBasicMemory, StringsAndArraysShareWhatALargeClearCannotHave) {
    const TempDir files;
    files.write("big.bas",
                "10 CLEAR 30000:DIM N(1000),A$(60)\n"
                "20 FOR K=1 TO 60:A$(K)=STRING$(200,K+32):NEXT:PRINT ASC(A$(1));ASC(A$(60))\n"
                "30 CLEAR 100:A$=STRING$(200,65)\n");
    const auto bench = start_disk_basic(disk_system("model3"), files, "BIG");
    EXPECT_THAT(bench->screen(), HasSubstr(" 33  92\n?OS Error in 30"));
}

class ListingWithFiles : public testing::TestWithParam<std::string> {};
INSTANTIATE_TEST_SUITE_P(Machines, ListingWithFiles,
                         testing::Values("mits3200", "model2-12meg", "model3", "tandy1000"));

TEST_P(ListingWithFiles, RunsUnderOurSystemWithTheFilesBesideIt) {
    const TempDir folder;
    folder.write("names.dat", "ADA\r\n");
    const auto listing = folder.write(
        "greet.bas", "GREETINGS\n\n10 OPEN \"I\",1,\"NAMES/DAT\":INPUT#1,N$:PRINT \"HELLO \";N$\n");
    Bench{{.target = listing, .machine = GetParam()}}.expect("HELLO ADA");
    Bench{{.target = GetParam(), .programs = {listing}}}.expect("HELLO ADA");
}

}  // namespace
}  // namespace bp::test

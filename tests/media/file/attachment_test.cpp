#include "media/file/attachment.hpp"

#include "media/file/owned_file.hpp"
#include "tests/media/file/archives.hpp"
#include "tests/support/files.hpp"
#include "tests/support/host_limits.hpp"

#include <cstdlib>
#include <filesystem>
#include <set>

namespace bp::test {
namespace {

namespace fs = std::filesystem;
using testing::ElementsAre;
using testing::HasSubstr;

/// A medium whose file is its text. Its format cannot hold a question.
class TextMedium final : public Medium {
public:
    void write(std::string_view text) {
        restore(text);
        mark_written();
    }
    void restore(std::string_view text) { text_ = text; }

    Encoded encode() const override {
        const Bytes bytes(text_.begin(), text_.end());
        return text_.ends_with('?') ? Encoded{bytes, ".alt", "it is a question"} : Encoded{bytes};
    }

private:
    std::string text_ = "old";
};

class AttachedFile : public testing::Test {
protected:
    std::string text_of(std::string_view name) const {
        return std::string{as_text(contents(dir.path(name)))};
    }
    std::set<std::string> files() const {
        std::set<std::string> names;
        for (const auto& entry : fs::directory_iterator{dir.path()}) {
            names.insert(entry.path().filename());
        }
        return names;
    }
    /// The notice, or nothing.
    std::string write(Attachment& attachment, std::string_view text) {
        medium.write(text);
        return attachment.flush(medium).value_or("");
    }
    /// The message of the Error.
    std::string write_to_full_disk(Attachment& attachment) {
        const FullDisk full{4};
        return error_of([&] { write(attachment, "far too long"); });
    }
    std::string second_writer() const {
        return error_of([&] { const Attachment second{path, false}; });
    }

    TempDir dir;
    std::string path = dir.write("a.dsk", "old");
    TextMedium medium;
};

TEST_F(AttachedFile, GetsWritesAndKeepsItsPermissionsAndItsLink) {
    const auto permissions = fs::perms::owner_read | fs::perms::owner_write | fs::perms::group_read;
    fs::permissions(path, permissions);
    fs::create_symlink(path, dir.path("link"));
    Attachment attachment{dir.path("link"), false};
    EXPECT_EQ(write(attachment, "new"), "");
    EXPECT_EQ(text_of("a.dsk"), "new");
    EXPECT_EQ(fs::status(path).permissions(), permissions);
    EXPECT_THAT(files(), ElementsAre("a.dsk", "link"));
}

TEST_F(AttachedFile, IsNotTouchedByAWriteOfWhatItHolds) {
    const auto long_ago = fs::last_write_time(path) - 24h;
    fs::last_write_time(path, long_ago);
    Attachment attachment{path, false};
    write(attachment, "old");
    EXPECT_TRUE(fs::last_write_time(path) == long_ago);
}

TEST_F(AttachedFile, RefusesASecondWriterAlsoAfterAWriteButNotAfterItIsReleased) {
    {
        Attachment attachment{path, false};
        EXPECT_THAT(second_writer(), HasSubstr("a.dsk is in use"));
        write(attachment, "new");
        EXPECT_THAT(second_writer(), HasSubstr("a.dsk is in use"));
        EXPECT_EQ(error_of([&] { const Attachment scratch{path, true}; }), "");
    }
    EXPECT_EQ(second_writer(), "");
}

TEST_F(AttachedFile, NeverChangesAsScratchThoughTheGuestMayWrite) {
    fs::permissions(path, fs::perms::owner_read);
    Attachment attachment{path, true};
    EXPECT_FALSE(attachment.file().write_protected);
    write(attachment, "new");
    EXPECT_EQ(text_of("a.dsk"), "old");
    EXPECT_THAT(files(), ElementsAre("a.dsk"));
}

TEST_F(AttachedFile, IsSharedWhileReadOnly) {
    fs::permissions(path, fs::perms::owner_read);
    const Attachment attachment{path, false};
    EXPECT_TRUE(attachment.file().write_protected);
    EXPECT_EQ(second_writer(), "");
}

TEST_F(AttachedFile, IsLeftAloneOnceSomeoneElseHasChangedIt) {
    Attachment attachment{path, false};
    dir.write("a.dsk", "his");
    dir.write("a-changed.dsk", "taken");
    EXPECT_THAT(write(attachment, "new"), HasSubstr("a-changed-2.dsk"));
    EXPECT_EQ(write(attachment, "newer"), "");
    EXPECT_EQ(text_of("a.dsk"), "his");
    EXPECT_EQ(text_of("a-changed.dsk"), "taken");
    EXPECT_EQ(text_of("a-changed-2.dsk"), "newer");
}

TEST_F(AttachedFile, InAnArchiveIsSavedBesideItUnderASafeName) {
    const auto zip = packed(Packer::Zip, {{"../../b.dsk", {'o', 'l', 'd'}}});
    Attachment attachment{dir.write("z.zip", zip), false};
    EXPECT_THAT(write(attachment, "new"), HasSubstr("archive"));
    EXPECT_EQ(text_of("b-changed.dsk"), "new");
    EXPECT_EQ(contents(dir.path("z.zip")), zip);
}

TEST_F(AttachedFile, InAReadOnlyFolderSaysSoAtOnceAndIsSavedInTheUsersOwn) {
    const TempDir data;
    const auto zip = dir.write("z.zip", packed(Packer::Zip, {{"b.dsk", {'o', 'l', 'd'}}}));
    fs::permissions(data.path(), fs::perms::all);
    fs::permissions(path, fs::perms::all);
    fs::permissions(zip, fs::perms::all);
    fs::permissions(dir.path(), static_cast<fs::perms>(0555));
    const char* usual = std::getenv("XDG_DATA_HOME");
    const std::string usual_data = usual != nullptr ? usual : "";
    setenv("XDG_DATA_HOME", data.path().c_str(), 1);
    const auto message = error_of([&] {
        const OrdinaryUser user;
        Attachment attachment{path, false};
        EXPECT_THAT(attachment.mounted(medium).value_or(""), HasSubstr("its folder is read-only"));
        EXPECT_THAT(write(attachment, "new"), HasSubstr("backplane/changed/a-changed.dsk"));
        EXPECT_EQ(write(attachment, "newer"), "");
        Attachment archived{zip, false};
        EXPECT_THAT(write(archived, "zipped"), HasSubstr("backplane/changed/b-changed.dsk"));
    });
    setenv("XDG_DATA_HOME", usual_data.c_str(), 1);
    fs::permissions(dir.path(), fs::perms::owner_all);

    EXPECT_EQ(message, "");
    EXPECT_EQ(text_of("a.dsk"), "old");
    EXPECT_EQ(as_text(contents(data.path("backplane/changed/a-changed.dsk"))), "newer");
}

TEST_F(AttachedFile, GivesWayToAnotherFormatForAsLongAsItMust) {
    Attachment attachment{path, false};
    EXPECT_THAT(write(attachment, "why?"), HasSubstr("because it is a question"));
    EXPECT_EQ(write(attachment, "how?"), "");
    EXPECT_EQ(text_of("a.dsk"), "old");
    EXPECT_EQ(text_of("a-changed.alt"), "how?");
    EXPECT_THAT(write(attachment, "so"), HasSubstr("removed"));
    EXPECT_EQ(text_of("a.dsk"), "so");
    EXPECT_THAT(files(), ElementsAre("a.dsk"));
}

TEST_F(AttachedFile, KeepsDataThatIsNewerThanARestoredState) {
    Attachment attachment{path, false};
    write(attachment, "newer");
    medium.restore("old");
    attachment.state_restored(&medium);
    EXPECT_FALSE(attachment.flush(medium));
    EXPECT_THAT(files(), ElementsAre("a.dsk"));
    EXPECT_THAT(write(attachment, "other"), HasSubstr("went back"));
    EXPECT_EQ(text_of("a.dsk"), "newer");
    EXPECT_EQ(text_of("a-changed.dsk"), "other");
}

TEST_F(AttachedFile, StaysInUseAfterARestoreThatAgreesWithIt) {
    Attachment attachment{path, false};
    attachment.state_restored(&medium);
    EXPECT_EQ(write(attachment, "new"), "");
    EXPECT_EQ(text_of("a.dsk"), "new");
}

TEST_F(AttachedFile, IsWholeAfterAFailedWriteWhichCanBeRetried) {
    Attachment attachment{path, false};
    EXPECT_THAT(write_to_full_disk(attachment), HasSubstr("a.dsk: cannot write it"));
    EXPECT_EQ(text_of("a.dsk"), "old");
    EXPECT_THAT(files(), ElementsAre("a.dsk"));
    attachment.flush(medium);
    EXPECT_EQ(text_of("a.dsk"), "far too long");
}

TEST_F(AttachedFile, ClearsAwayWhatAKillLeftBesideItButNoDraftThatIsBeingWritten) {
    const OwnedFile locked{dir.write(".backplane-2.tmp", "busy"), ByteView{}};
    dir.write(".backplane-3.tmp", "half");
    dir.write(".mine.tmp", "mine");
    const Attachment attachment{path, false};
    EXPECT_THAT(files(), ElementsAre(".backplane-2.tmp", ".mine.tmp", "a.dsk"));
}

TEST_F(AttachedFile, MovesWithSaveAsButNotOntoAFileInUse) {
    Attachment attachment{path, false};
    const Attachment other{dir.write("busy.dsk", "busy"), false};
    EXPECT_THAT(error_of([&] { attachment.save_as(other.path(), medium); }), HasSubstr("in use"));
    attachment.save_as(dir.write("b.dsk", "replace me"), medium);
    write(attachment, "new");
    EXPECT_EQ(text_of("a.dsk"), "old");
    EXPECT_EQ(text_of("b.dsk"), "new");
    EXPECT_EQ(second_writer(), "");
}

TEST_F(AttachedFile, StillOwesAFailedWriteAfterARestore) {
    Attachment attachment{path, false};
    ASSERT_NE(write_to_full_disk(attachment), "");
    attachment.state_restored(&medium);
    ASSERT_TRUE(attachment.flush(medium));
    EXPECT_EQ(text_of("a-changed.dsk"), "far too long");
}

TEST_F(AttachedFile, NeverRemovesAFileThatTheUserSavedInAnotherFormat) {
    Attachment attachment{path, false};
    medium.write("why?");
    EXPECT_EQ(attachment.save_as(dir.path("b.dsk"), medium), dir.path("b.alt"));
    EXPECT_THAT(write(attachment, "so"), HasSubstr("b.alt is left as it is"));
    EXPECT_THAT(files(), ElementsAre("a.dsk", "b-changed.dsk", "b.alt"));
    EXPECT_EQ(text_of("b-changed.dsk"), "so");
}

}  // namespace
}  // namespace bp::test

#pragma once

// A Model III with a DOS, and the disks and programs that its tests need.

#include "core/resources.hpp"
#include "media/byte_reader.hpp"
#include "media/convert/blank.hpp"
#include "media/file/media_file.hpp"
#include "media/filesystems/file_system.hpp"
#include "tests/support/bench/bench.hpp"
#include "tests/support/property.hpp"

namespace bp::test {

/// A CMD file of the source, which starts at `origin`.
inline Bytes trs80_cmd(std::string_view source, std::size_t origin = 0x6000) {
    const auto code = pasmo(fmt::format(" org {}\n{}", origin, source));
    Bytes file;
    for (std::size_t at = 0; at < code.size(); at += 200) {
        const auto block = piece_of(code, at, 200);
        append_bytes(file, Bytes{1, low_byte(block.size() + 2), low_byte(origin + at),
                                 low_byte((origin + at) >> 8)});
        append_bytes(file, block);
    }
    append_bytes(file, Bytes{2, 2, low_byte(origin), low_byte(origin >> 8)});
    return file;
}

/// The screen of `backplane run` once it shows `expected`, or nothing if it never does.
inline std::string opened_screen(const Names& arguments, const std::string& expected) {
    Names all{"run", "--scratch"};
    all.insert(all.end(), arguments.begin(), arguments.end());
    all.insert(all.end(), {"-e", fmt::format("expect \"{}\"", expected), "-e", "screen"});
    const auto finished = backplane(all);
    return finished.status == 0 ? finished.out : "";
}

class Trsdos : public testing::Test {
protected:
    using Contents = std::vector<std::pair<std::string, Bytes>>;

    /// A new disk of a type of `backplane image new`.
    std::string disk(std::string_view type, const Contents& files = {}) {
        auto image = blank_image(type, "dmk");
        if (!files.empty()) {
            const auto volume = FileSystem::open({"disk", SharedBytes{image}});
            for (const auto& [name, bytes] : files) {
                volume->write(name, bytes);
            }
            image = volume->medium().encode().bytes;
        }
        return folder.write(fmt::format("disk{}.dmk", ++disks_made_), image);
    }

    /// Starts the machine with these in drives 0 and up. What it writes reaches them at `stop`.
    void start(const Names& disks, Launch launch = {}) {
        stop();
        launch.target = "model3";
        for (const auto& path : disks) {
            launch.disks.push_back(fmt::format("{}={}", launch.disks.size(), path));
        }
        bench.emplace(launch, true);
    }

    /// Our DOS, with these in drives 1 and up.
    void boot(Names disks = {}, const Launch& launch = {}) {
        disks.insert(disks.begin(), system);
        start(disks, launch);
        bench->expect("DOS Ready");
    }

    void boot_original(const std::string& original, const std::string& data) {
        start({folder.copy(original), data});
        bench->expect("Date");
        bench->run("wait 1s\ntype \"03/15/84\\r\"\nwait 2s\ntype \"\\r\"");
        bench->expect("DOS Ready");
    }

    void stop() { bench.reset(); }

    /// Obeys a command on an empty screen, and returns the screen.
    std::string dos(std::string_view command, Time limit = 120s) {
        bench->run("key clear\nwait 200ms");
        bench->command(command, "DOS Ready", limit);
        bench->run("wait 200ms");
        return bench->screen();
    }

    std::unique_ptr<FileSystem> volume(const std::string& path, const std::string& partition = {}) {
        stop();
        return FileSystem::open(read_media(path), {.partition = partition});
    }

    std::optional<Bytes> file(const std::string& path, std::string_view name,
                              const std::string& partition = {}) {
        const auto files = volume(path, partition);
        const auto found = files->find(name);
        return found ? std::optional{files->read(*found)} : std::nullopt;
    }

    static Bytes text(std::string_view letters) { return to_bytes(as_bytes(letters)); }

    TempDir folder;
    std::string system = folder.write("dos.dsk", resource("model3/dos.dsk"));
    std::optional<Bench> bench;

private:
    int disks_made_ = 0;
};

}  // namespace bp::test

#include "runtime/open/starter.hpp"

#include "core/platform/folders.hpp"
#include "core/resources.hpp"
#include "media/file/media_file.hpp"
#include "media/file/owned_file.hpp"
#include "media/starter/starter_disk.hpp"
#include "runtime/catalogue/samples.hpp"
#include "runtime/load/basic.hpp"
#include "runtime/load/loader.hpp"
#include "runtime/open/own_media.hpp"

#include <algorithm>
#include <filesystem>
#include <map>

namespace bp {
namespace {

bool needs_starter(Session& session, Drive::Kind kind, const std::vector<ProgramFile>& programs) {
    const auto& launch = session.launch();
    const auto could_boot = [&](const Mounts::Bay& bay) {
        return bay.number == 0 && bay.kind != Drive::Kind::Tape &&
               drive_of(session.machine(), bay.part).medium() != nullptr;
    };
    const auto replaces_firmware = [](const std::string& rom) {
        return rom.starts_with("system=");
    };
    const auto bays = session.mounts().bays();
    return std::ranges::count(bays, kind, &Mounts::Bay::kind) > 0 &&
           std::ranges::none_of(bays, could_boot) &&
           std::ranges::none_of(launch.roms, replaces_firmware) &&
           (programs.empty() || std::ranges::any_of(programs, is_basic_program));
}

class Starter {
public:
    explicit Starter(Session& session)
        : session_(session),
          descriptor_(session.machine().descriptor()),
          format_(StarterFormat::named(descriptor_.hint("starter.format"))),
          system_(resource(descriptor_.hint("starter.contents") + "/system.bin")) {}

    void mount_new() { mount_scratch(new_image()); }

    void mount_users_copy(bool keep_changes) {
        try {
            const auto path = users_path();
            if (keep_changes) {
                bring_up_to_date(path);
                session_.mounts().insert(format_.kind, 0, path);
            } else {
                mount_scratch(updated_image(path));
            }
        } catch (const Error& error) {
            session_.notify(not_kept_notice("BASIC disk", error));
            mount_scratch_quietly();
        }
    }

private:
    void mount_scratch(Bytes image) {
        session_.mounts().insert(format_.kind, 0,
                                 MediaFile{file_name(), SharedBytes{std::move(image)}});
    }

    /// With the user's programs, if they can be read.
    void mount_scratch_quietly() {
        try {
            mount_scratch(updated_image(users_path()));
        } catch (const Error&) {
            mount_new();
        }
    }

    std::string file_name() const {
        const std::filesystem::path machine{descriptor_.name};
        return machine.stem().string() + std::string{format_.extension};
    }

    std::string users_path() const {
        const auto folder = user_folder("disks");
        if (folder.empty()) {
            throw Error("Neither XDG_DATA_HOME nor HOME names a folder to keep it in.");
        }
        return folder + "/" + file_name();
    }

    Bytes new_image() const {
        const auto samples = sample_listings(descriptor_);
        StarterFormat::Listings listings;
        for (const auto& sample : samples) {
            listings[std::filesystem::path{sample.name}.stem().string()] = sample.bytes;
        }
        return format_.make(system_, listings);
    }

    /// Without any save that a kill cut short.
    static Bytes stored_image(const std::string& path) {
        return std::move(read_host_media(path).file.bytes.edit());
    }

    Bytes updated_image(const std::string& path) const {
        std::error_code ignored;
        return std::filesystem::exists(path, ignored)
                   ? format_.with_system(stored_image(path), system_)
                   : new_image();
    }

    void bring_up_to_date(const std::string& path) const {
        std::error_code ignored;  // a folder that cannot be made shows when the file cannot be
        if (!std::filesystem::exists(path, ignored)) {
            std::filesystem::create_directories(std::filesystem::path{path}.parent_path(), ignored);
            OwnedFile::create(path, new_image());
            return;
        }
        const auto image = stored_image(path);
        const auto updated = format_.with_system(image, system_);
        if (updated != image && is_writable_file(path)) {
            OwnedFile{path, image}.replace(updated);
        }
    }

    Session& session_;
    const Descriptor& descriptor_;
    const StarterFormat& format_;
    ByteView system_;
};

}  // namespace

std::vector<ArchiveEntry> sample_listings(const Descriptor& machine) {
    std::map<std::string, Bytes> by_name;
    if (machine.hint("starter.contents").empty()) {
        for (const auto& name : resource_names("basic/samples/")) {
            by_name[leaf_part(name)] = to_bytes(resource(name));
        }
    }
    for (const auto& sample : samples_of(machine)) {
        if (extension_part(sample) == "bas") {
            by_name[leaf_part(sample)] = read_sample(machine, sample);
        }
    }
    std::vector<ArchiveEntry> listings;
    listings.reserve(by_name.size());
    for (auto& [name, bytes] : by_name) {
        listings.push_back({name, std::move(bytes)});
    }
    return listings;
}

void mount_starter(Session& session, const std::vector<ProgramFile>& programs) {
    const auto& machine = session.machine().descriptor();
    // Loading a listing says so by itself.
    if (!machine.hint("starter.contents").empty() &&
        std::ranges::none_of(programs, is_basic_program)) {
        watch_basic_dialect(session);
    }
    const auto format = machine.hint("starter.format");
    if (format.empty() || !needs_starter(session, StarterFormat::named(format).kind, programs)) {
        return;
    }
    if (session.launch().scripted) {
        Starter{session}.mount_new();
    } else {
        Starter{session}.mount_users_copy(!session.launch().scratch);
    }
}

}  // namespace bp

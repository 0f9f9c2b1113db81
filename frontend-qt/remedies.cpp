#include "frontend-qt/remedies.hpp"

#include "frontend-qt/panels/blank_media.hpp"
#include "frontend-qt/settings/settings_dialog.hpp"
#include "frontend-qt/widgets/dialogs.hpp"
#include "frontend-qt/widgets/text.hpp"
#include "runtime/catalogue/catalogue.hpp"
#include "runtime/guide/card_cage.hpp"
#include "runtime/live/launch_files.hpp"
#include "runtime/live/remedy_launch.hpp"
#include "runtime/plugins/loader.hpp"

#include <QFileInfo>
#include <QInputDialog>

#include <algorithm>

namespace bp::qt {
namespace {

bool names_a_machine(const std::string& target) {
    try {
        return !find_descriptor(target).parts.empty();
    } catch (const Error&) {
        return false;
    }
}

/// Asks for one of the machines, by their titles. Empty if the user cancels.
std::string choose_machine(QWidget* parent, const QString& question, const Names& machines) {
    const auto entries = catalogue();
    QStringList titles;
    for (const auto& machine : machines) {
        const auto entry = std::ranges::find(entries, machine, &CatalogueEntry::target);
        titles.append(to_qt(entry != entries.end() ? entry->descriptor.title
                                                   : find_descriptor(machine).title));
    }
    const auto choice = machines.size() == 1 ? 0 : choose_item(parent, question, titles);
    return choice ? machines.at(*choice) : "";
}

bool is_empty_file(const std::string& path) {
    const QFileInfo file{to_qt(path)};
    return file.isFile() && file.size() == 0;
}

/// Carries out one remedy, once. Each action asks what it must, and does nothing if that is
/// cancelled.
class Cure {
public:
    using Action = void (Cure::*)();

    Cure(QWidget* parent, Attempt attempt, Names subjects)
        : parent_(parent), attempt_(std::move(attempt)), subjects_(std::move(subjects)) {}

    void pick_machine() {
        launch().machine = choose_machine(parent_, "Which machine shall run it?", subjects_);
        start_if(!launch().machine.empty());
    }

    void pick_file() {
        QStringList names;
        for (const auto& path : without_shared_folder(subjects_)) {
            names.append(to_qt(path));
        }
        const auto choice = choose_item(parent_, "Which file?", names);
        if (choice && attempt_.running) {
            attempt_.use_file(subjects_.at(*choice));
        } else if (choice) {
            narrow_to(launch(), subjects_.at(*choice));
            start_if(true);
        }
    }

    void apply_settings() {
        for (auto& setting : subjects_) {
            const auto form = form_to_fill_in(setting);
            if (form.empty()) {
                continue;
            }
            bool given = false;
            const auto value =
                QInputDialog::getText(parent_, to_qt(settings_in_words({setting})),
                                      "Write it as " + to_qt(form) + ":", {}, {}, &given);
            if (!given) {
                return;
            }
            setting.replace(setting.find('=') + 1, form.size(), value.trimmed().toStdString());
        }
        take_settings(launch(), subjects_);
        start_if(true);
    }

    void use_dialect() {
        launch().basic = subjects_.front();
        start_if(true);
    }

    void use_scratch() {
        launch().scratch = true;
        start_if(true);
    }

    void give_system_disk() {
        const auto path = choose_file(parent_, "Choose a Disk That Boots");
        put_in_drive(launch(), {Drive::Kind::Floppy, 0, path});
        start_if(!path.empty());
    }

    void load_at_address() {
        if (!settle_on_a_machine()) {
            return;
        }
        bool given = false;
        const auto address = QInputDialog::getText(parent_, "Load as Raw Code",
                                                   "Address:", QLineEdit::Normal, "0x100", &given);
        const auto program = subject() + "@" + address.trimmed().toStdString();
        if (given && attempt_.running) {
            attempt_.use_file(program);
        } else {
            std::erase(launch().programs, subject());
            launch().programs.push_back(program);
            start_if(given);
        }
    }

    void use_as_rom() {
        if (!settle_on_a_machine()) {
            return;
        }
        const auto descriptor = find_descriptor(launch().target);
        QStringList sockets;
        for (const auto& socket : descriptor.sockets) {
            sockets.append(to_qt(socket.name));
        }
        if (sockets.isEmpty()) {
            throw Error("{} has no socket for a ROM.", descriptor.title);
        }
        if (const auto choice =
                sockets.size() == 1 ? 0 : choose_item(parent_, "Which ROM is it?", sockets)) {
            std::erase(launch().roms, subject());
            launch().roms.push_back(descriptor.sockets.at(*choice).name + "=" + subject());
            start_if(true);
        }
    }

    void mount_as_disk() {
        put_in_drive(launch(), {Drive::Kind::Floppy, data_drive, subject()});
        start_if(settle_on_a_machine());
    }

    void make_blank() {
        if (attempt_.running) {
            if (const auto path = make_blank_medium(parent_, *attempt_.medium); !path.empty()) {
                attempt_.use_file(path);
            }
            return;
        }
        auto file = drive_for_blank();
        if (settle_on_a_machine()) {
            file.path = make_blank_medium(parent_, medium_for(file));
            put_in_drive(launch(), file);
            start_if(!file.path.empty());
        }
    }

    void load_plugin() {
        launch().plugins.push_back(choose_file(parent_, "Choose a Plugin That You Trust"));
        start_if(!launch().plugins.back().empty());
    }

    void open_instead() { attempt_.open(subject()); }

    void leave_out() {
        bp::leave_out(launch(), subjects_);
        start_if(true);
    }

private:
    /// Drive 0 is left to the system.
    static constexpr int data_drive = 1;

    Launch& launch() { return attempt_.launch; }
    const std::string& subject() const { return subjects_.front(); }

    void start_if(bool wanted) {
        if (wanted) {
            attempt_.start(launch());
        }
    }

    /// If the target is the file in question, puts a machine in its place. False if the user
    /// cancels.
    bool settle_on_a_machine() {
        if (attempt_.running || names_a_machine(launch().target)) {
            return true;
        }
        launch().target = std::exchange(launch().machine, {});
        if (launch().target.empty()) {
            Names machines;
            for (const auto& entry : catalogue()) {
                machines.push_back(entry.target);
            }
            launch().target = choose_machine(parent_, "Which machine is it for?", machines);
        }
        return !launch().target.empty();
    }

    /// The drive whose file was refused: the one that the error names, one that was given an empty
    /// file, or else a hard disk, whose image can also be too short to use.
    DriveFile drive_for_blank() {
        auto files = drive_files(launch());
        std::ranges::stable_partition(
            files, [](const DriveFile& file) { return file.kind == Drive::Kind::HardDisk; });
        std::ranges::stable_partition(files, [this](const DriveFile& file) {
            return std::ranges::count(subjects_, file.path) > 0 || is_empty_file(file.path);
        });
        return files.empty() || !names_a_machine(launch().target)
                   ? DriveFile{Drive::Kind::Floppy, data_drive, {}}
                   : files.front();
    }

    MediumType medium_for(const DriveFile& file) {
        Machine machine{find_descriptor(launch().target), available_parts(launch().plugins)};
        for (const auto& slot : machine.slots()) {
            const auto* drive = dynamic_cast<const Drive*>(slot.part.get());
            if (drive != nullptr && drive->kind() == file.kind) {
                return medium_type_of(slot);
            }
        }
        throw Error("{} has no drive for it.", machine.descriptor().title);
    }

    QWidget* parent_;
    Attempt attempt_;
    Names subjects_;
};

struct RemedyButton {
    QString text;
    Cure::Action action;
    /// Whether the attempt allows it.
    bool possible;
};

RemedyButton button_for(const Remedy& remedy, const Attempt& attempt) {
    using enum Remedy::Kind;
    const bool named = !remedy.subjects.empty();
    const bool can_start = attempt.start != nullptr;
    const bool is_launch = can_start && !attempt.running;
    const bool takes_file = is_launch || attempt.use_file != nullptr;
    const QString start = attempt.running ? "Restart" : "Start";
    switch (remedy.kind) {
        case ChooseMachine: return {"Choose a Machine…", &Cure::pick_machine, is_launch && named};
        case ChooseFile: return {"Choose a File…", &Cure::pick_file, takes_file && named};
        case Set:
            return {start + " with " + to_qt(settings_in_words(remedy.subjects)),
                    &Cure::apply_settings, can_start && named};
        case UseDialect:
            return {
                start + " with " + to_qt(dialect_in_words(named ? remedy.subjects.front() : "")),
                &Cure::use_dialect, can_start && named};
        case Scratch:
            return {start + " Without Saving Changes", &Cure::use_scratch,
                    can_start && !attempt.launch.scratch};
        case Replace: break;  // the app's file dialogs have asked already
        case GiveSystemDisk: return {"Choose a System Disk…", &Cure::give_system_disk, is_launch};
        case LoadAtAddress:
            return {"Load as Raw Code…", &Cure::load_at_address,
                    takes_file && named && !attempt.medium};
        case UseAsRom: return {"Use as a ROM…", &Cure::use_as_rom, is_launch && named};
        case MountAsDisk: return {"Use as a Disk…", &Cure::mount_as_disk, is_launch && named};
        case MakeBlank: return {"Make a Blank…", &Cure::make_blank, is_launch || attempt.medium};
        case LoadPlugin: return {"Load a Plugin…", &Cure::load_plugin, is_launch};
        case OpenInstead:
            return {"Open It by Itself", &Cure::open_instead, attempt.open != nullptr && named};
        case LeaveOut: {
            const auto what = to_qt(omissions_in_words(remedy.subjects));
            return {"Start Without " + what, &Cure::leave_out, is_launch && !what.isEmpty()};
        }
    }
    return {{}, nullptr, false};
}

/// If the machine cannot be built as the user has changed it, says why in its owner's words.
std::string fault_of_users_hardware(const Attempt& attempt) {
    const bool is_launch = attempt.start != nullptr && !attempt.running;
    return is_launch && names_a_machine(attempt.launch.target) ? hardware_fault(attempt.launch)
                                                               : "";
}

std::vector<Offer> hardware_offers(QWidget* parent, const Attempt& attempt) {
    const auto start_plain = [attempt] {
        auto launch = attempt.launch;
        leave_out(launch, {"set", "card", "plugin"});
        attempt.start(launch);
    };
    const auto change = [parent, attempt] {
        auto launch = attempt.launch;
        const auto tab = launch.cards.empty() ? SettingsTab::Machine : SettingsTab::Slots;
        if (edit_hardware(launch, *parent, tab)) {
            attempt.start(launch);
        }
    };
    std::vector<Offer> offers{{"Start It as It Comes", start_plain}};
    if (parent != nullptr) {
        offers.push_back({"Change Settings…", change});
    }
    return offers;
}

}  // namespace

void show_failure(QWidget* parent, const Error& error, const Attempt& attempt) {
    const auto fault = fault_of_users_hardware(attempt);
    auto offers = fault.empty() ? std::vector<Offer>{} : hardware_offers(parent, attempt);
    for (const auto& remedy : error.remedies()) {
        if (const auto button = button_for(remedy, attempt); button.possible) {
            offers.push_back({button.text, [=] {
                                  Cure cure{parent, attempt, remedy.subjects};
                                  (cure.*button.action)();
                              }});
        }
    }
    show_error(parent, fault.empty() ? error.what() : fault, offers);
}

}  // namespace bp::qt

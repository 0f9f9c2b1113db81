#include "frontend-qt/keeping/offers.hpp"

#include "frontend-qt/keeping/offer_bar.hpp"
#include "frontend-qt/keeping/resume_list.hpp"
#include "frontend-qt/panels/drive_bar.hpp"
#include "frontend-qt/widgets/dialogs.hpp"
#include "frontend-qt/widgets/text.hpp"
#include "runtime/snapshot/changed_copy.hpp"
#include "runtime/snapshot/kept_files.hpp"

#include <QDateTime>
#include <QFileInfo>
#include <QSettings>
#include <QTimer>

#include <algorithm>

namespace bp::qt {
namespace {

constexpr auto declined_copies_key = "declined-copies";
constexpr std::chrono::seconds time_to_resume_instead{30};

/// It is offered again if it changes again.
QString version_of_copy(const std::string& path) {
    const QFileInfo file{to_qt(path)};
    return file.absoluteFilePath() + '@' + QString::number(file.lastModified().toMSecsSinceEpoch());
}

QStringList declined_copies() {
    return QSettings{}.value(declined_copies_key).toStringList();
}

void offer_other_version(OfferBar& bar, DriveBar& drives, const DriveBar::Bay& bay) {
    const auto subject = to_qt(bay.part);
    const auto name = file_name(to_qt(bay.path));
    const auto use = [&](const std::string& path) {
        return Offer{"Use " + file_name(to_qt(path)),
                     [&drives, bay, path] { drives.insert(bay, path); }};
    };
    bar.withdraw(subject);
    if (bay.path.empty()) {
        return;
    }
    if (bay.behind) {
        bar.offer(subject,
                  QString{"%1 is as it once was, and %2 has changed since. What you save now goes "
                          "to a copy."}
                      .arg(drive_title(bay.kind, bay.number), name),
                  {use(bay.path)});
        return;
    }
    const auto copy = newer_changed_copy(bay.path);
    if (copy && !declined_copies().contains(version_of_copy(*copy))) {
        const auto decline = [version = version_of_copy(*copy)] {
            QSettings{}.setValue(declined_copies_key, declined_copies() << version);
        };
        bar.offer(
            subject,
            QString{"What was last saved is in %1, not in %2."}.arg(file_name(to_qt(*copy)), name),
            {use(*copy), {"Never", decline}});
    }
}

}  // namespace

void offer_other_versions(OfferBar& bar, Runner& runner, DriveBar& drives) {
    const auto read_files = [](Session& session) {
        auto bays = read_bays(session);
        for (auto& bay : bays) {
            bay.busy = bay.unsaved = false;
        }
        return bays;
    };
    const auto known = std::make_shared<std::vector<DriveBar::Bay>>();
    runner.watch(*bar.window(), 500ms, read_files,
                 [&bar, &drives, known](const std::vector<DriveBar::Bay>& bays) {
                     for (const auto& bay : bays) {
                         if (std::ranges::count(*known, bay) == 0) {
                             offer_other_version(bar, drives, bay);
                         }
                     }
                     *known = bays;
                 });
}

void offer_kept_state(OfferBar& bar, const std::string& key,
                      const std::function<void(const std::string& path)>& resume) {
    const auto states = kept_states(key);
    const auto latest =
        std::ranges::find_if(states, [](const KeptEntry& entry) { return entry.label.touched; });
    if (latest == states.end()) {
        return;
    }
    const QString subject = "kept state";
    bar.offer(subject,
              "This is a fresh start. The machine is also kept as you left it " +
                  when_kept(*latest) + ".",
              {{"Resume That", [resume, path = latest->path] { resume(path); }}});
    QTimer::singleShot(time_to_resume_instead, &bar, [&bar, subject] { bar.withdraw(subject); });
}

}  // namespace bp::qt

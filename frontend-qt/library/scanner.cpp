#include "frontend-qt/library/scanner.hpp"

#include "core/error.hpp"
#include "core/platform/workers.hpp"
#include "frontend-qt/widgets/text.hpp"
#include "runtime/survey/results.hpp"

#include <QProcess>
#include <QScopeGuard>
#include <QStandardPaths>
#include <QThread>

#include <filesystem>

namespace bp::qt {
namespace {

/// Emulated. Most titles have drawn their first picture by then.
constexpr auto time_for_each_title = "15s";

struct ScanStopped {};

/// False if it is of another version, or so damaged that no survey could resume it.
bool can_be_resumed(const std::string& survey) {
    try {
        const auto rows = std::filesystem::path{survey} / SurveyResults::rows_name;
        std::error_code ignored;
        return survey_settings_in(survey) ==
                   plain_survey_settings(BACKPLANE_VERSION, time_for_each_title) &&
               std::filesystem::is_regular_file(rows, ignored);
    } catch (const Error&) {
        return false;
    }
}

/// A sentence or two; nothing if it has done its work.
QString failure_of_survey(QProcess& process) {
    if (process.error() == QProcess::FailedToStart) {
        return "The program " + process.program() + " is missing. Install Backplane again.";
    }
    if (process.exitStatus() == QProcess::CrashExit) {
        return "The search was cut short.";
    }
    if (process.exitCode() == 0) {
        return {};
    }
    auto said = QString::fromUtf8(process.readAllStandardError()).trimmed().section('\n', -1);
    if (const QString prefix{"backplane: "}; said.startsWith(prefix)) {
        said.remove(0, prefix.size());
    }
    return said.isEmpty() ? "The search failed." : said;
}

}  // namespace

LibraryScanner::LibraryScanner(Names folders, QString program, Listener listener)
    : folders_(std::move(folders)),
      program_(std::move(program)),
      listener_(std::move(listener)),
      thread_(QThread::create([this] {
          try {
              scan();
              tell(listener_.finished);
          } catch (const ScanStopped&) {
              return;
          }
      })) {
    thread_->start();
}

LibraryScanner::~LibraryScanner() {
    stopping_ = true;
    thread_->wait();
}

std::string LibraryScanner::survey_of(const std::string& folder) {
    return fmt::format(
        "{}/backplane/library/{:016x}",
        QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation).toStdString(),
        digest(as_bytes(folder)));
}

/// What is known of every folder is shown before any is surveyed.
void LibraryScanner::scan() {
    const auto guarded = [this](const std::string& folder, const auto& work) {
        try {
            work();
        } catch (const std::runtime_error& error) {
            tell_notice("Some titles in " + to_qt(folder) + " may be missing. " + error.what());
        }
    };
    std::map<std::string, TitleIndex> behind;
    for (const auto& folder : folders_) {
        guarded(folder, [&] {
            if (auto index = list(folder); index && !index->is_up_to_date()) {
                behind.emplace(folder, std::move(*index));
            }
        });
    }
    for (auto& entry : behind) {
        guarded(entry.first, [&] { survey(entry.first, entry.second); });
    }
}

std::optional<TitleIndex> LibraryScanner::list(const std::string& folder) {
    std::error_code ignored;
    if (!std::filesystem::is_directory(folder, ignored)) {
        tell([this, folder] { listener_.gone(folder); });
        return std::nullopt;
    }
    const auto kept = survey_of(folder);
    bool discarded = false;
    if (!can_be_resumed(kept)) {
        discarded = stamp_of(kept + "/thumbnails").has_value();
        std::filesystem::remove_all(kept, ignored);
    }
    TitleIndex index{folder, kept, [this] { give_up_if_stopped(); }};
    tell([this, folder, titles = index.read_news()] { listener_.listed(folder, titles); });
    if (discarded || index.damaged_rows() > 0) {
        tell_notice("The list of the titles in " + to_qt(folder) + " was damaged" +
                    (discarded ? " or out of date" : "") + ", so it is being made again.");
    }
    return index;
}

void LibraryScanner::survey(const std::string& folder, TitleIndex& index) {
    give_up_if_stopped();
    tell([this, folder] { listener_.progress(folder, 0, 0); });
    QProcess process;
    process.setChildProcessModifier(become_background_child);
    process.setStandardInputFile(QProcess::nullDevice());
    process.start(program_, {"survey", "--for", time_for_each_title, "--out",
                             to_qt(survey_of(folder)), to_qt(folder)});
    // Its workers end with it.
    const auto end_it = qScopeGuard([&] {
        process.kill();
        process.waitForFinished();
    });
    follow(process, folder, index);
    if (const auto failure = failure_of_survey(process); !failure.isEmpty()) {
        throw Error("{}", failure.toStdString());
    }
    index.mark_surveyed();
}

void LibraryScanner::follow(QProcess& process, const std::string& folder, TitleIndex& index) {
    constexpr int look_every_ms = 150;
    for (bool running = true; running;) {
        process.waitForFinished(look_every_ms);
        running = process.state() != QProcess::NotRunning;
        give_up_if_stopped();
        int done = 0;
        int total = 0;
        while (process.canReadLine()) {
            // "12/450 prompt PATH"
            if (const auto counts = process.readLine().split(' ').constFirst().split('/');
                counts.size() == 2) {
                done = counts[0].toInt();
                total = counts[1].toInt();
            }
        }
        if (total > 0) {
            tell([this, folder, done, total] { listener_.progress(folder, done, total); });
        }
        if (auto titles = index.read_news(); !titles.empty()) {
            tell([this, folder, titles = std::move(titles)] { listener_.found(folder, titles); });
        }
    }
}

void LibraryScanner::give_up_if_stopped() const {
    if (stopping_) {
        throw ScanStopped{};
    }
}

void LibraryScanner::tell_notice(const QString& notice) {
    tell([this, notice] { listener_.notice(notice); });
}

void LibraryScanner::tell(std::function<void()> call) {
    QMetaObject::invokeMethod(&mailbox_, std::move(call), Qt::QueuedConnection);
}

}  // namespace bp::qt

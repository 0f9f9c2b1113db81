#pragma once

#include <QFileSystemWatcher>
#include <QTimer>
#include <QWidget>

class QListWidget;

namespace bp {
struct KeptEntry;
}

namespace bp::qt {

class App;

/// "today at 21:40", "on 3 Dec 2026 at 09:15".
QString when_kept(const KeptEntry& entry);

/// The machines as they were left, to resume or to forget. It keeps itself up to date, and is
/// hidden while there are none.
class ResumeList final : public QWidget {
public:
    explicit ResumeList(App& app);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    bool event(QEvent* event) override;

private:
    void refresh();
    void resume();
    void forget();

    App& app_;
    QListWidget* list_;
    QFileSystemWatcher folder_;
    /// Waits for a closing window to let go of its files.
    QTimer soon_;
    /// Each path with its time, to tell whether anything is new.
    QStringList listed_;
};

}  // namespace bp::qt

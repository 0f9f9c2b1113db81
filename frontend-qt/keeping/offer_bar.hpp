#pragma once

#include "frontend-qt/widgets/dialogs.hpp"

#include <QDockWidget>

#include <vector>

class QMainWindow;

namespace bp::qt {

/// A strip above a window's screen, with a sentence and buttons that need no answer at once. It is
/// a panel, so Next Panel reaches it. Several offers wait their turn.
class OfferBar final : public QDockWidget {
public:
    explicit OfferBar(QMainWindow& window);

    /// Replaces any earlier offer on that subject.
    void offer(const QString& subject, const QString& text, std::vector<Offer> buttons);
    void withdraw(const QString& subject);
    /// Call after the window's layout was restored, which shows or hides it as it once was.
    void show_first();

private:
    struct Entry {
        QString subject;
        QString text;
        std::vector<Offer> buttons;
    };

    QMainWindow& window_;
    std::vector<Entry> entries_;
};

}  // namespace bp::qt

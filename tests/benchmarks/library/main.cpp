// Measures the library's grid with 10,000 titles, each with a thumbnail of its own.

#include "frontend-qt/library/title_grid.hpp"

#include <fmt/core.h>
#include <QApplication>
#include <QElapsedTimer>
#include <QFile>
#include <QPainter>
#include <QScrollBar>
#include <QTemporaryDir>
#include <QThread>

#include <algorithm>
#include <ctime>
#include <random>

namespace {

using namespace bp;

constexpr int title_count = 10'000;
constexpr qint64 frame_nanoseconds = 1'000'000'000 / 60;

/// The pictures are alike, but each is a file that must be read.
std::vector<LibraryTitle> make_titles(const QTemporaryDir& folder) {
    QImage picture{320, 240, QImage::Format_RGB32};
    picture.fill(Qt::black);
    QPainter painter{&picture};
    painter.setPen(Qt::green);
    painter.drawText(picture.rect(), Qt::TextWordWrap, QString{"READY 10 PRINT 42 "}.repeated(60));
    const auto first = folder.filePath("first.png");
    picture.save(first);

    std::mt19937 random{1};
    std::vector<LibraryTitle> titles;
    for (int number = 0; number < title_count; ++number) {
        const auto file = folder.filePath(QString::number(number) + ".png");
        QFile::copy(first, file);
        const auto path = fmt::format("/titles/Game {:x}.zip", random());
        titles.push_back({path, "a floppy image", true, {{path, "machine", file.toStdString()}}});
    }
    return titles;
}

/// The processor time of this thread, which is the window's.
double thread_milliseconds() {
    timespec time{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return static_cast<double>(time.tv_sec) * 1e3 + static_cast<double>(time.tv_nsec) / 1e6;
}

double milliseconds_for(const std::function<void()>& work) {
    const auto start = thread_milliseconds();
    work();
    QApplication::processEvents();
    return thread_milliseconds() - start;
}

/// At 60 frames a second. A frame's time is all that the window's thread does in it.
void scroll(qt::TitleGrid& grid, const char* name, int pixels_a_frame) {
    constexpr int frames = 600;
    auto& bar = *grid.verticalScrollBar();
    std::vector<double> times;
    for (int frame = 0; frame < frames; ++frame) {
        QElapsedTimer clock;
        clock.start();
        times.push_back(milliseconds_for([&] { bar.setValue(frame * pixels_a_frame); }));
        const auto rest = std::max(qint64{0}, frame_nanoseconds - clock.nsecsElapsed());
        QThread::usleep(static_cast<unsigned long>(rest / 1000));
    }
    std::ranges::sort(times);
    fmt::print("{}: {:.1f} ms a frame (median), {:.1f} ms (99th percentile)\n", name,
               times[frames / 2], times[frames * 99 / 100]);
}

}  // namespace

int main(int argc, char** argv) {
    const QApplication application{argc, argv};
    const QTemporaryDir folder;
    const auto titles = make_titles(folder);
    qt::TitleModel model{{{"machine", "A machine"}}};
    qt::TitleGrid grid{model};
    grid.thumbnails().on_failed = [](const QString& file) {
        qFatal("%s cannot be read.", qPrintable(file));
    };
    grid.resize(1280, 720);
    grid.show();
    QApplication::processEvents();

    fmt::print("Listing {} titles: {:.0f} ms\n", titles.size(),
               milliseconds_for([&] { model.replace("/titles", titles); }));
    fmt::print("A search that matches all: {:.0f} ms\n",
               milliseconds_for([&] { model.set_query({.text = "floppy game"}); }));
    scroll(grid, "Scrolling by 40 pixels", 40);
    scroll(grid, "Dragging from end to end", grid.verticalScrollBar()->maximum() / 600);
    fmt::print("Thumbnails held: {} MB\n", grid.thumbnails().bytes_held() >> 20);
}

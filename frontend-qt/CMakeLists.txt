backplane_headers(qt-headers LINKS Qt6::Widgets OPTIONS -DQT_NO_KEYWORDS
  HEADERS <QAction> <QApplication> <QBoxLayout> <QDialog> <QLabel> <QMainWindow> <QPainter>)
backplane_layer(frontend-qt COLD HEADERS qt-headers
  LINKS backplane-runtime Qt6::Widgets Qt6::Multimedia Qt6::OpenGLWidgets Qt6::Svg)
target_link_libraries(backplane-frontend-qt PRIVATE $<LINK_ONLY:SDL2::SDL2>)
# Qt's macros `slots` and `emit` are ordinary names in the core.
target_compile_definitions(backplane-frontend-qt
  PUBLIC QT_NO_KEYWORDS PRIVATE BACKPLANE_VERSION="${PROJECT_VERSION}")

add_executable(backplane-qt main.cpp)
target_link_libraries(backplane-qt PRIVATE backplane-frontend-qt)

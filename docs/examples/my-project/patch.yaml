format: 1
name: no-z-firings
code: {controller: src/main/java/NoZFirings.java}

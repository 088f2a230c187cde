main() { init { print("hello world"); } }

// RUN: %simulate %s | %check
main() {
    int stock;
    object shop = object(bool open=false);
    init { wait until (stock >= 2 && shop.open); print(now(), stock); }
    init { #1 stock = 2; #1 stock = 1; #1 shop.open = true; #1 stock = 3; }
}

// CHECK: 4 3
// CHECK-NEXT: exit 0

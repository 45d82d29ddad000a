<orders><order year="2023"/><order year="2024"/></orders>

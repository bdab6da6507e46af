// The yardstick for frpc's cold start.
return 0;

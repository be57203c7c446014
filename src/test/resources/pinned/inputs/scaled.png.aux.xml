<PAMDataset><PAMRasterBand band="1"><Scale>0.1</Scale><Offset>5</Offset></PAMRasterBand></PAMDataset>
